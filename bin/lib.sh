# shellcheck shell=bash
# What the scripts in this folder share. It is sourced, not run.

root=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)
jar=$root/src/target/pafkit.jar

# Java reads file names in the locale's encoding, and the C locale has none for Chinese.
case ${LC_ALL:-${LANG:-C}} in C | POSIX) export LC_ALL=C.UTF-8 ;; esac

maven() {
  mvn --batch-mode --no-transfer-progress -Dstyle.color=never --file "$root/pom.xml" "$@"
}

# Builds the jar and the extension, unless they are newer than every source.
build() {
  local newer log
  if [[ -f $jar ]]; then
    newer=$(find "$root"/{pom.xml,functions,addin-libreoffice,src,samples} \( -name target -o -name node_modules \) -prune -o -type f -newer "$jar" -print -quit)
    [[ -n $newer ]] || return 0
  fi
  echo "Building pafkit…" >&2
  log=$(maven --quiet -DskipTests package 2>&1 </dev/null) || {
    echo "$log" >&2
    return 1
  }
}

# Installs those of the Debian packages that are missing. Where it cannot, it names them and fails.
need_packages() {
  local package missing=() as_root=()
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian. Please install the equivalents of: $*" >&2
    return 1
  fi
  for package; do
    [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) == installed ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing with apt-get: ${missing[*]}" >&2
  ((EUID == 0)) || as_root=(sudo)
  # A source that cannot be reached fails the update, though the packages may come from another.
  "${as_root[@]}" apt-get update -qq >&2 || true
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}" >/dev/null || {
    echo "That failed. Please install them as an administrator: apt-get install ${missing[*]}" >&2
    return 1
  }
}

need_calc() {
  # A LibreOffice from elsewhere than Debian's packages brings its Java support along.
  if command -v soffice >/dev/null && ! dpkg-query --search "$(readlink -f "$(command -v soffice)")" 2>/dev/null | grep -q '^libreoffice-common'; then
    return 0
  fi
  need_packages libreoffice-calc libreoffice-java-common
}

need_npm() {
  command -v npm >/dev/null || need_packages nodejs npm
}

office_program() {
  dirname "$(readlink -f "$(command -v soffice)")"
}
