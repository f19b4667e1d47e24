#!/usr/bin/env bash
# Gives a Debian CI machine Debian's own Chromium, Firefox and WebKit.
# A person's machine is left alone.
set -euo pipefail
[ -n "${CI:-}" ] && [ "$(id -u)" = 0 ] && grep -qsx ID=debian /etc/os-release || exit 0

missing=()
need() { command -v "$1" >/dev/null || missing+=("${2:-$1}"); }
need chromium-headless-shell
need firefox-esr
need WebKitWebDriver webkit2gtk-driver
need Xvfb xvfb
need xauth
[ ${#missing[@]} -gt 0 ] || exit 0

apt-get update -qq
DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "${missing[@]}" >/dev/null
echo "Installed ${missing[*]}."
