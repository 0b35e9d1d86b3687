# bash completion for hexcell, which itself knows what may come next.
_hexcell() {
    local line=${COMP_LINE:0:COMP_POINT} words candidate
    # COMP_WORDS is also split at '='. Without -r, an escaped space stays in its word.
    # shellcheck disable=SC2162
    read -a words <<<"$line"
    [[ $line == *[^\\][[:space:]] ]] && words+=("")
    words=("${words[@]//[\'\"]/}")
    # bash replaces only $2, the part after the last '='.
    local kept=${words[-1]%"$2"}
    COMPREPLY=()
    while IFS= read -r candidate; do
        if [ "$candidate" = :files ]; then
            compopt -o filenames 2>/dev/null
            mapfile -t -O ${#COMPREPLY[@]} COMPREPLY < <(compgen -f -- "$2")
        else
            COMPREPLY+=("${candidate#"$kept"}")
        fi
    done < <("${1/#\~/$HOME}" complete -- "${words[@]:1}" 2>/dev/null)
    if [[ ${COMPREPLY[0]:-} == *= ]]; then compopt -o nospace 2>/dev/null; fi
    return 0
}
complete -F _hexcell hexcell
