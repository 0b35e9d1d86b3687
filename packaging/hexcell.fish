# fish completion for hexcell, which itself knows what may come next.
function __hexcell_complete
    set -l words (commandline -opc)
    set -l typed (commandline -ct)
    set -l program $words[1]
    set -e words[1]
    for candidate in ($program complete -- $words "$typed" 2>/dev/null)
        if test $candidate = :files
            __fish_complete_path "$typed"
        else
            echo $candidate
        end
    end
end
complete -c hexcell -f -a '(__hexcell_complete)'
