# Usage: zsh type.zsh SETUP LINE...   Types each line and a tab into a real zsh, and prints what it became.
zmodload zsh/zpty
zpty shell zsh -fi
zpty -w shell "$1; show() { print -r -- \"<\$BUFFER>\"; BUFFER= }; zle -N show; bindkey ^T show"
for line in "${@:2}"; do
    zpty -wn shell "$line"$'\t\C-t'
    zpty -r shell typed '*<fbr*>*'
    print -r -- "${typed##*<}"
done
zpty -d shell
