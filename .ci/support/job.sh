# Sourced by every job: the checkout, a scratch folder, how a job reports, and how it installs a program.
set -euo pipefail

checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
support=$checkout/.ci/support
work=$(cd "$(mktemp -d)" && pwd -P)
trap 'kill $(jobs -p) 2>/dev/null || true; rm -rf "$work"' EXIT
export DOTNET_NOLOGO=1 DOTNET_CLI_TELEMETRY_OPTOUT=1 DOTNET_CLI_UI_LANGUAGE=en

# Jobs share one Release build of the checkout. The Debug build has run the analyzers already.
release_build=(--configuration Release --artifacts-path "$checkout/artifacts/ci" -p:RunAnalyzers=false)

step() { echo "[${SECONDS}s] $*"; }
fail() { echo "FAILED: $*" >&2; exit 1; }

# .ci/run repeats these lines at its end.
skip() { echo "SKIPPED: $*"; }

# Shows a command's output only if it fails.
quietly() { "$@" >"$work/log" 2>&1 || { cat "$work/log" >&2; fail "$*"; }; }

as_root() { if ((EUID == 0)); then "$@"; else sudo --non-interactive "$@"; fi; }

# install_from_debian PACKAGE
install_from_debian() {
    quietly as_root apt-get update
    quietly as_root env DEBIAN_FRONTEND=noninteractive apt-get install --yes --no-install-recommends "$1"
}
