# What the steps of .ci/run share.

export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1
scratch=$(mktemp -d)
servers=()

finish() {
  for pid in "${servers[@]}"; do kill "$pid" 2>/dev/null || true; done
  wait
  rm -rf "$scratch"
}
trap finish EXIT

step() { printf '\n== %s (at %d s)\n' "$1" "$SECONDS"; }

fail() {
  echo "$1" >&2
  exit 1
}

install_missing() {
  local missing=() as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  ((EUID == 0)) || as_root=(sudo)
  "${as_root[@]}" apt-get update -qq
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq "${missing[@]}" >/dev/null
}

# A test skips when a server or the browser is missing. Here they are all installed, so a skip is a failure.
run_tests() {
  dotnet test "$@" | tee "$scratch/tests.log"
  grep -qE 'Passed: +[1-9]' "$scratch/tests.log" || fail "No test ran."
  if grep -E 'Skipped: +[1-9]' "$scratch/tests.log"; then fail "Some tests were skipped."; fi
}

# publish_native PROJECT FOLDER. Every trim and AOT warning is listed singly, and is an error.
publish_native() {
  dotnet publish "$1" -o "$2" -p:PublishAot=true -p:TrimmerSingleWarn=false -p:IlcTreatWarningsAsErrors=true -warnaserror
}

# serve LOG COMMAND... starts a web server on a free loopback port, and sets $address.
serve() {
  local log=$1
  shift
  "$@" --urls http://127.0.0.1:0 >"$log" 2>&1 &
  servers+=($!)
  wait_for 'Now listening on' "$log"
  address=$(sed -n 's/.*Now listening on: //p' "$log")
}

# wait_for TEXT LOG gives up after two minutes.
wait_for() {
  for _ in $(seq 600); do
    ! grep -qs "$1" "$2" || return 0
    sleep 0.2
  done
  fail "A server didn't start: $(cat "$2")"
}

# A port below the range that the system hands out, which no socket of this machine uses.
free_port() {
  local port=20000
  while grep -qi "$(printf ':%04X ' $port)" /proc/net/tcp; do ((port++)); done
  echo $port
}

# expect STATUS TEXT PATH [CURL ARGUMENTS...] asks the server at $address.
expect() {
  local status=$1 text=$2 path=$3 answer
  shift 3
  answer=$(curl -sS --noproxy '*' -w '\n%{http_code}' "$@" "$address$path")
  [[ $answer == *"$text"*$'\n'"$status" ]] || fail "$path should give $status with '$text', and gave: $answer"
  echo "$status $path"
}
