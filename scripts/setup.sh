# Shared by the other scripts, which source it. Messages go to standard error.

ROOT=$(cd "$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/.." && pwd)

CACHE=${XDG_CACHE_HOME:-${HOME:-/nonexistent}/.cache}/relayplan
mkdir -p "$CACHE" 2>/dev/null && [ -w "$CACHE" ] || CACHE=$(mktemp -d)

# conda turns this on, and PROJ would then fetch datum grids.
export PROJ_NETWORK=OFF

# The active conda environment, if it has a QGIS. That one is then used instead of the system's.
CONDA_QGIS=
[ -z "${CONDA_PREFIX:-}" ] || [ ! -x "$CONDA_PREFIX/bin/qgis_process" ] || CONDA_QGIS=$CONDA_PREFIX

# The checkout may have any name; Python, mypy and QGIS find it through a link named relayplan.
SCRATCH=$CACHE/checkout-$(printf %s "$ROOT$CONDA_QGIS" | cksum | cut -d' ' -f1)
PLUGINS=$SCRATCH/plugins
mkdir -p "$PLUGINS"
[ -L "$PLUGINS/relayplan" ] || ln -sfn "$ROOT" "$PLUGINS/relayplan"

RUN_PACKAGES=(qgis python3-qgis qgis-providers python3-geopandas python3-shapely python3-networkx
    python3-pyproj python3-rasterio python3-scipy python3-matplotlib fonts-dejavu-core)
TEST_PACKAGES=(python3-venv git xvfb xauth qttools5-dev-tools python3-distributed)
[ -z "$CONDA_QGIS" ] || RUN_PACKAGES=(fonts-dejavu-core) TEST_PACKAGES=(git xvfb xauth)

fail() {
    echo "$*" >&2
    exit 1
}

install_packages() {
    # Without apt, find_python says what is missing.
    command -v apt-get >/dev/null || return 0
    local package missing=() as_root=()
    for package in "$@"; do
        dpkg-query -W -f='${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    [ ${#missing[@]} -gt 0 ] || return 0
    if [ "$(id -u)" != 0 ]; then
        command -v sudo >/dev/null || fail "As root, run: apt-get install ${missing[*]}"
        as_root=(sudo)
    fi
    echo "Installing ${missing[*]}" >&2
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -qq -y --no-install-recommends "${missing[@]}" >&2
}

# PyQGIS belongs to conda's Python or the system's, which need not be the first on PATH.
find_python() {
    local python pythons=(/usr/bin/python3 python3)
    [ -z "$CONDA_QGIS" ] || pythons=("$CONDA_QGIS/bin/python")
    for python in ${QGIS_PYTHON:+"$QGIS_PYTHON"} "${pythons[@]}"; do
        if "$python" -c 'import importlib.util as u, sys
sys.exit(not all(map(u.find_spec, "qgis scipy shapely geopandas networkx matplotlib".split())))' \
            2>/dev/null; then
            PYTHON=$python
            return
        fi
    done
    fail "No Python with QGIS was found. Install QGIS 3.22 or later (https://qgis.org/download/)
with SciPy, Shapely, GeoPandas, pyproj, NetworkX, rasterio and Matplotlib, and set QGIS_PYTHON to
the Python that it uses."
}

# Leaves PYTHON pointing at an environment that has QGIS and the development tools.
install_tools() {
    find_python
    local tools
    tools=$CACHE/tools-$({ "$PYTHON" -VV; printf %s "$CONDA_QGIS"; cat "$ROOT/requirements-dev.txt"; } |
        cksum | cut -d' ' -f1)
    if [ ! -e "$tools/complete" ]; then
        echo "Installing the development tools" >&2
        "$PYTHON" -I -m venv --system-site-packages "$tools" >&2
        "$tools/bin/python" -I -m pip install -q -r "$ROOT/requirements-dev.txt" >&2
        # conda puts PyQGIS on PYTHONPATH, which the tools are run without.
        [ -z "$CONDA_QGIS" ] ||
            echo "$CONDA_QGIS/share/qgis/python" >"$(echo "$tools"/lib/*/site-packages)/qgis.pth"
        touch "$tools/complete"
    fi
    PYTHON=$tools/bin/python
    # Debian's pyproj looks for its data under the Python prefix, which is now this environment.
    [ ! -d /usr/share/proj ] || export PROJ_DATA=${PROJ_DATA:-/usr/share/proj}
}

readme_example() {
    awk '/^```python/ { inside = 1; next } inside && /^```/ { exit } inside' "$1/README.md" | grep '' ||
        fail "README.md has no Python example."
}

# Points QGIS at a profile of our own in which this checkout is enabled.
use_scratch_profile() {
    export QGIS_CUSTOM_CONFIG_PATH=$SCRATCH/profile QGIS_PLUGINPATH=$PLUGINS
    export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}
    if [ -z "${XDG_RUNTIME_DIR:-}" ]; then
        export XDG_RUNTIME_DIR=$SCRATCH/runtime
        [ -d "$XDG_RUNTIME_DIR" ] || mkdir -p -m 700 "$XDG_RUNTIME_DIR"
    fi
    local version settings=$QGIS_CUSTOM_CONFIG_PATH/profiles/default/QGIS
    mkdir -p "$settings"
    for version in 3 4; do
        grep -qs '^relayplan=true' "$settings/QGIS$version.ini" ||
            printf '\n[PythonPlugins]\nrelayplan=true\n' >>"$settings/QGIS$version.ini"
    done
}
