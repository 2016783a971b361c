# Runs the JavaFX example, and answers what it prints with the next click: Count twice, and then Quit.
set -euo pipefail

click() {
  xdotool search --sync --onlyvisible --name '^Counter$' mousemove --window %1 150 "$1" click 1
}

# The limit ends the example, and with it Xvfb, if a click is lost.
timeout 100 "$@" | while read -r line; do
  echo "$line"
  case "$line" in
    "The window is open" | "Clicks: 1") click 70 ;;
    "Clicks: 2") click 120 ;;
  esac
done
