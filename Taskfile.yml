version: "3"

tasks:
  default:
    cmd: "{{.TASK_EXE}} --list"
    silent: true

  build:
    desc: Build bin/mdtype
    cmd: go build -o bin/mdtype{{exeExt}} ./cmd/mdtype

  test:
    desc: Run the tests; flags for go test go after --
    cmd: go test ./... {{.CLI_ARGS}}

  pictures:
    desc: Redraw the reference pages and the pictures of the manual; look at each picture that changes
    cmd: go test ./site/internal/looks -run 'Pages|ManualPictures' -update

  lint:
    desc: Run go vet and the pinned golangci-lint
    cmds:
      - go vet ./...
      - bash .ci/tool golangci-lint run ./...

  bench:
    desc: Run the benchmarks that match BENCH, one package at a time
    cmd: go test -p 1 -run '^$' -bench '{{.BENCH | default "."}}' -benchmem ./... {{.CLI_ARGS}}

  compare:
    desc: Time mdtype and Typst on a clone of github.com/rust-lang/book, named after --; needs Node.js and npm
    deps: [build]
    cmd: go run ./internal/cmd/compare -mdtype bin/mdtype{{exeExt}} {{.CLI_ARGS}}

  docs:
    desc: Build the manual and the examples in every theme, into OUT (bin/docs); a warning fails
    deps: [build]
    vars:
      DIR: '{{.OUT | default "bin/docs"}}'
    cmd: |
      mkdir -p {{shellQuote .DIR}}
      for source in docs examples/site examples/*.md; do
        name=${source##*/}
        for theme in manual article book report; do
          bin/mdtype{{exeExt}} build "$source" --strict --root . --theme $theme --diagram 'dot=dot -Tsvg' \
            --output {{shellQuote .DIR}}/"${name%.md}-$theme.pdf"
        done
      done
      bin/mdtype{{exeExt}} build examples/house/rules.md --strict --output {{shellQuote .DIR}}/house.pdf

  fuzz:
    desc: Run each fuzz target in PKG (./...) for TIME (30s)
    cmd: |
      for package in $(go list {{.PKG | default "./..."}}); do
        targets=$(go test -list '^Fuzz' $package)
        for target in $targets; do
          case $target in
            Fuzz*) go test -run '^$' -fuzz "^$target\$" -fuzztime {{.TIME | default "30s"}} $package {{.CLI_ARGS}} ;;
          esac
        done
      done

  generate:
    desc: Rebuild the packed lexers, hyphenation patterns and citation styles; needs Debian's texlive-lang-* and citation-style-language-*, and ICU4C's source in ICU_SOURCE
    cmd: go generate ./...

  dist:
    desc: Make release archives, npm packages, wheels and checksums in dist/; name targets such as linux/amd64 after --
    cmd: go run ./internal/cmd/dist {{if .VERSION}}-version {{shellQuote .VERSION}}{{end}} {{.CLI_ARGS}}
