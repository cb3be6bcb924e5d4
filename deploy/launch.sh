# shellcheck shell=sh disable=SC3013 # Every sh in use has -nt and -ot.
# How Java is started, for ./matiz and for the packaged command alike. They set these, and read this.
: "${java:?}" "${jar:?}" "${share:?}" "${classes:?}"

# Times are compared both ways, since a package's files keep the time of their build.
same_time() {
  [ -e "$2" ] && ! [ "$1" -nt "$2" ] && ! [ "$1" -ot "$2" ]
}

# Whether share-classes last ran for this Java and this jar.
classes_are_current() {
  same_time "$java" "$classes/java.stamp" && same_time "$jar" "$classes/jar.stamp"
}

launch() {
  # A run goes on for months, so its heap is bounded. Other commands may take a quarter of the memory.
  heap=
  if [ "${1:-}" = run ]; then
    heap=-Xmx96m
  fi

  # The C library gives freed memory back to the system only from the first of its arenas.
  export MALLOC_ARENA_MAX="${MALLOC_ARENA_MAX:-1}"

  # shellcheck disable=SC2086 # MATIZ_JAVA_OPTS holds several words.
  set -- $heap ${MATIZ_JAVA_OPTS:-} -jar "$jar" "$@"
  # A finished archive has the time of its jar. One that was cut short since would crash Java.
  if classes_are_current && same_time "$jar" "$classes/matiz.jsa"; then
    # If Java refuses the archive after all, it starts without, and need not say so.
    set -- "-XX:SharedArchiveFile=$classes/matiz.jsa" -Xlog:disable "$@"
  fi
  exec "$java" "@$share/jvm.options" "$@"
}
