#!/bin/sh
# Opens tieline's page in the browser. Double-click it, or choose "Run as a Program".
case $0 in */*) folder=${0%/*} ;; *) folder=. ;; esac

# A file manager gives no terminal, and without one there would be no address to read and no window to close.
if [ $# = 0 ] && [ ! -t 0 ] && [ ! -t 1 ] && [ -n "${DISPLAY:-}${WAYLAND_DISPLAY:-}" ]; then
  cd "$folder" || exit
  for terminal in 'gnome-terminal --' 'ptyxis --' 'konsole -e' 'xfce4-terminal -x' 'x-terminal-emulator -e' 'xterm -e'; do
    if command -v "${terminal% *}" >/dev/null; then exec $terminal "$PWD/bin/tieline" open; fi
  done
  folder=.
fi

exec "$folder/bin/tieline" open "$@"
