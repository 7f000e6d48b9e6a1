#!/bin/sh
# Opens tieline's page in the browser. Double-click it.
exec "$(dirname "$0")/bin/tieline" open "$@"
