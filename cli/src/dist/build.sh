# Part of ./conecert, in a source tree only: builds if the sources have changed, and sets lib to the folder of jars.

builds=$home/target/launcher
sources=$(cd "$home" && find pom.xml ./*/pom.xml ./*/src/main proofs/theories/*.v -type f -exec cksum {} + | LC_ALL=C sort | cksum)
lib=$builds/build-${sources%% *}

# The lock is a link to its owner's process number: made in one step, and recognizably stale.
lock() {
    mkdir -p "$builds" 2>/dev/null && [ -w "$builds" ] ||
        fail 2 "The first run builds inside the project folder, which cannot be written."
    until ln -s $$ "$builds/lock" 2>/dev/null; do
        sleep 1
        owner=$(readlink "$builds/lock") || continue
        if ! kill -0 "$owner" 2>/dev/null && ! ps -p "$owner" >/dev/null 2>&1; then
            [ "$(readlink "$builds/lock")" != "$owner" ] || rm -f "$builds/lock"
        fi
    done
    trap 'rm -f "$builds/lock"' EXIT
    trap 'exit 130' HUP INT TERM
}

compile() {
    command -v mvn >/dev/null || fail 2 "Maven was not found, and is needed to build. Install Maven and put mvn on PATH."
    echo "conecert: building, which happens on first use and when the sources change..." >&2
    made=$home/cli/target/launcher/maven
    rm -rf "$made/dependency" "$made"/*.jar
    (cd "$home" && mvn -B -q -Dquick -Dlauncher -Dmaven.test.skip -pl cli -am package) </dev/null >&2 ||
        fail 70 "The build failed; Maven says why above. It needs a JDK (not only a JRE) and, the first time, the network."
    cp "$made"/*.jar "$made/dependency"
    mv "$made/dependency" "$lib"
    # The last few builds stay, since a run may still be using one.
    (cd "$builds" && ls -dt build-* | sed 1,4d | xargs rm -rf)
}

if [ ! -d "$lib" ]; then
    require_java
    (
        lock
        [ -d "$lib" ] || compile
    )
fi
