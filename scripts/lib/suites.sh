# shellcheck shell=bash
# Takes packages from a Debian suite into a folder, and leaves the system's packages alone.

# use_suite FOLDER SUITE [deb|deb-src]: sets the array "suite_apt" to an apt-get that knows only
# that suite, takes nothing for installed, and keeps its files in FOLDER/apt.
use_suite() {
  local folder=$1/apt suite=$2 type=${3:-deb} mirror
  # shellcheck disable=SC2016  # apt expands it.
  mirror=$(apt-get indextargets --no-release-info --format '$(REPO_URI)' | grep -m 1 '/debian/$')
  mkdir -p "$folder"/{lists,archives}/partial
  : >"$folder/status"
  echo "$type [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg] $mirror $suite main" \
    >"$folder/sources.list"
  suite_apt=(apt-get -qq -o Dir::Etc::SourceList="$folder/sources.list"
    -o Dir::Etc::SourceParts=- -o Dir::Cache="$folder"
    -o Dir::State::Lists="$folder/lists" -o Dir::State::status="$folder/status")
  "${suite_apt[@]}" update
}

# unpack_downloads FOLDER SUITE APT-ARGUMENT...: makes FOLDER anew, of what that command downloads.
unpack_downloads() {
  local folder=$1 archive suite_apt
  rm -rf "$folder"
  use_suite "$folder" "$2"
  (cd "$folder/apt/archives" && "${suite_apt[@]}" "${@:3}")
  for archive in "$folder"/apt/archives/*.deb; do dpkg -x "$archive" "$folder"; done
  rm -r "$folder/apt"
}

# unpack_packages FOLDER SUITE PACKAGE...: unpacks these, and all that they need.
unpack_packages() {
  echo "Unpacking ${*:3} from Debian $2 into $1" >&2
  unpack_downloads "$1" "$2" install -y --download-only --no-install-recommends "${@:3}"
}

# unpack_package_alone FOLDER SUITE PACKAGE
unpack_package_alone() { unpack_downloads "$1" "$2" download "$3"; }
