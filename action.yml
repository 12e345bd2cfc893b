name: mdtype
description: Build a well-set, accessible PDF from Markdown files or a documentation site
branding:
  icon: book-open
  color: blue

inputs:
  path:
    description: The folder or the files to build, one to a line
    default: .
  output:
    description: The PDF to write, or the folder for --split. By default mdtype names it after the input.
    default: ""
  strict:
    description: Whether a warning fails the job, true or false
    default: "false"
  args:
    description: More arguments for mdtype build, one to a line and without quotes, such as --theme=book
    default: ""

runs:
  using: composite
  steps:
    - uses: actions/setup-go@v5
      with:
        go-version-file: ${{ github.action_path }}/go.mod
        cache: false # It can key a cache only by files in the workspace.

    # The action's own source is compiled, so it needs no release, and its ref pins the version.
    - name: Install mdtype
      shell: bash
      env:
        GOWORK: "off"
      run: |
        go -C "$GITHUB_ACTION_PATH" build -trimpath -buildvcs=false -o "$RUNNER_TEMP/mdtype/" ./cmd/mdtype
        echo "$RUNNER_TEMP/mdtype" >>"$GITHUB_PATH"

    # Inputs come through the environment, so the shell never reads them as code.
    - name: Build the PDF
      shell: bash
      env:
        INPUT_PATH: ${{ inputs.path }}
        INPUT_OUTPUT: ${{ inputs.output }}
        INPUT_STRICT: ${{ inputs.strict }}
        INPUT_ARGS: ${{ inputs.args }}
      run: |
        command=(mdtype build)
        add_lines() {
          while IFS= read -r line; do
            line=${line%$'\r'}
            if [[ -n $line ]]; then command+=("$line"); fi
          done <<<"$1"
        }
        if [[ -n $INPUT_OUTPUT ]]; then
          mkdir -p -- "$(dirname -- "$INPUT_OUTPUT")"
          command+=("--output=$INPUT_OUTPUT")
        fi
        case $INPUT_STRICT in
          true) command+=(--strict) ;;
          false) ;;
          *) echo "::error::The input strict takes true or false."; exit 2 ;;
        esac
        add_lines "$INPUT_ARGS"
        command+=(--)
        add_lines "$INPUT_PATH"

        # The same commit then gives the same bytes.
        if [[ -z ${SOURCE_DATE_EPOCH:-} ]] && date=$(git log -1 --format=%ct 2>/dev/null); then
          export SOURCE_DATE_EPOCH=$date
        fi
        "${command[@]}"
