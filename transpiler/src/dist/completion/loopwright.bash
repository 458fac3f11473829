# Completion of the loopwright command. Source this file in bash, or in zsh after bashcompinit.
_loopwright() {
  local word=${COMP_WORDS[COMP_CWORD]} choices=
  local shared='--dialect --package --include-path --encoding --int64 --no-cache --fail-on-warning --help'
  if [ "$COMP_CWORD" -eq 1 ]; then
    choices='run emit check build explain serve lsp --dialects --help --version'
  else
    case ${COMP_WORDS[COMP_CWORD - 1]} in
      --dialect) choices=$("${COMP_WORDS[0]/#\~/$HOME}" --dialects 2>/dev/null) ;;
      --format) choices='text json' ;;
      --encoding) choices='UTF-8 UTF-16 windows-1252 ISO-8859-1' ;;
      *)
        case ${COMP_WORDS[1]}:$word in
          emit:-*) choices="$shared --directory --standalone" ;;
          check:-*) choices="$shared --format" ;;
          build:-*) choices="$shared --output" ;;
          explain:-*) choices="$shared --output --trace --quiz --max-steps --width" ;;
          serve:-*) choices="$shared --port --max-steps" ;;
          *:-*) choices=$shared ;;
        esac
        ;;
    esac
  fi
  # With no choices, the shell completes file names.
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _loopwright loopwright
