#compdef hexcell
# zsh completion for hexcell, which itself knows what may come next.
local -a found
local result=1
found=(${(f)"$(${(Q)~words[1]} complete -- "${(@Q)words[2,CURRENT-1]}" "$PREFIX" 2>/dev/null)"})
(( ${found[(Ie):files]} )) && _files && result=0
found=(${found:#:files})
compadd -S '' -- ${(M)found:#*=} && result=0
compadd -- ${found:#*=} && result=0
return result
