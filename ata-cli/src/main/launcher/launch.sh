# What the launchers of a checkout and of a release share. They set $launcher to this file's folder, and then read it.

fail() {
  printf 'ata: %s\n' "$1" >&2
  exit 5
}

# An empty entry in a search path stands for the working directory, as a dot does. Nothing is loaded from there.
for variable in PATH LD_LIBRARY_PATH DYLD_LIBRARY_PATH DYLD_FALLBACK_LIBRARY_PATH; do
  eval "rest=\${$variable:-}:"
  [ "$rest" != : ] || continue
  kept=
  while [ -n "$rest" ]; do
    entry=${rest%%:*} rest=${rest#*:}
    case $entry in /* | *..* | *[!./]*) kept=${kept:+$kept:}$entry ;; esac
  done
  if [ -n "$kept" ]; then eval "$variable=\$kept"; else unset "$variable"; fi
done

if [ -n "${JAVA_HOME:-}" ]; then
  java=$JAVA_HOME/bin/java
  [ -x "$java" ] || fail "JAVA_HOME is $JAVA_HOME, which has no bin/java. Point it at a JDK, 17 or newer."
else
  java=$(command -v java) || fail "java is not on the PATH. Install a JDK, 17 or newer, or set JAVA_HOME."
fi

# In the C locale Java cannot open a file whose name is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
  C | POSIX) if [ -n "${LC_ALL:-}" ]; then export LC_ALL=C.UTF-8; else export LC_CTYPE=C.UTF-8; fi ;;
esac

. "$launcher/class-archive.sh"

# Huge pages spare a new heap most of its page faults. Java refuses the option, or warns, where Linux offers none.
offers_huge_pages() {
  { read -r pages </sys/kernel/mm/transparent_hugepage/enabled; } 2>/dev/null || return 1
  case $pages in *'[always]'* | *'[madvise]'*) return 0 ;; esac
  return 1
}

# Usage: launch LIB BACKENDS ARGUMENT... Runs the jars in the folder LIB, and those in BACKENDS if there is such a folder.
launch() {
  lib=$1 backends=${ATA_BACKENDS:-$2}
  shift 2
  # A server runs long, so its optimising compiler gets back the usual thresholds, which jvm.options raises.
  compiler=
  [ "${1:-}" != serve ] || compiler="-XX:Tier4InvocationThreshold=5000 -XX:Tier4MinInvocationThreshold=600
    -XX:Tier4CompileThreshold=15000 -XX:Tier4BackEdgeThreshold=40000"
  case $lib$backends in
    *:*) fail "Java cannot load jars from a path with a colon in it, as in $lib or $backends. Rename that folder." ;;
  esac
  find_archive
  if [ -d "$backends" ]; then
    set -- --enable-native-access=ALL-UNNAMED -cp "$jar:$backends/*" dev.ata.cli.Main "$@"
  elif [ -n "${ATA_BACKENDS:-}" ]; then
    fail "ATA_BACKENDS is $backends, which is not a folder. Point it at the folder that holds your backend jars."
  else
    set -- -jar "$jar" "$@"
  fi

  # The user's options are split at spaces, and never matched against file names.
  set -f
  set -- $compiler ${ATA_JAVA_OPTS:-} "$@"
  case "${ATA_JAVA_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${_JAVA_OPTIONS:-}" in
    *-XX:+Use*GC*) ;;
    *) set -- -XX:+UseSerialGC "$@" ;;
  esac
  if offers_huge_pages; then set -- -XX:+UseTransparentHugePages "$@"; fi
  if [ -t 2 ] && [ "${TERM:-dumb}" != dumb ]; then set -- -Data.terminal=true "$@"; fi
  if [ -n "$archive" ]; then set -- "-XX:SharedArchiveFile=$archive" "$@"; fi
  exec "$java" "@$launcher/jvm.options" "$@"
}
