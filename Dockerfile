# docker build -t mdtype .
# docker run --rm --user "$(id -u):$(id -g)" -v "$PWD:/work" mdtype build docs

FROM --platform=$BUILDPLATFORM golang:1.26 AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
ARG TARGETARCH
ARG VERSION=devel
RUN go run ./internal/cmd/dist -version "$VERSION" -o dist "linux/$TARGETARCH" \
    && mkdir -p dist/image/bin dist/image/share/doc/mdtype \
    && tar -xzf dist/mdtype_*.tar.gz --strip-components=1 -C dist/image/share/doc/mdtype \
    && mv dist/image/share/doc/mdtype/mdtype dist/image/bin/

# The binary needs nothing from it, but a CI job needs a shell, and some scripts need fonts from apt.
FROM debian:12-slim
# For --fetch-remote.
COPY --from=build /etc/ssl/certs/ca-certificates.crt /etc/ssl/certs/
COPY --from=build /src/dist/image/ /usr/local/
WORKDIR /work
ENTRYPOINT ["mdtype"]
CMD ["--help"]
