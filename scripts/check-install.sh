#!/usr/bin/env bash
# Installs the package into empty folders, from a tarball and from a git URL of the last commit, and uses it with no system fonts.
set -euo pipefail
root=$(git rev-parse --show-toplevel)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

(cd "$root" && npm pack --silent --pack-destination "$scratch" >/dev/null)
echo '<fontconfig/>' >"$scratch/fonts.conf"
question='compound principal:5000 rate:4 time:10 years compounding:monthly'

for source in "$scratch"/*.tgz "git+file://$root"; do
  cd "$(mktemp -d "$scratch/use-XXXX")"
  echo '{"private":true}' >package.json
  npm install --silent --prefer-offline "$source"
  FONTCONFIG_FILE="$scratch/fonts.conf" DISABLE_SYSTEM_FONTS_LOAD=1 node_modules/.bin/interest --chart chart.png "$question" >answer.txt
  grep -F '$7,454.16' answer.txt
  # The title is drawn only if a font was found, so the top of the picture must hold ink.
  node -e "
    const { createCanvas, loadImage } = require('@napi-rs/canvas');
    loadImage('chart.png').then((image) => {
      const context = createCanvas(image.width, 36).getContext('2d');
      context.drawImage(image, 0, 0);
      if (!context.getImageData(0, 0, image.width, 36).data.some((value) => value < 100)) throw new Error('The chart has no text');
    });"

  # The library, as CommonJS and as a typed module.
  node -e "require('interest-bot').ask('$question').then(({ results }) => console.log(results.total))" | grep -Fx 7454.16
  cat >use.mts <<EOF
import { ask } from 'interest-bot';
const answer = await ask('5k at 4% for 10 years compounded monthly', { currency: 'EUR' });
const total: string | undefined = answer.ok ? answer.results.total : answer.error.message;
console.log(total);
EOF
  "$root/node_modules/.bin/tsc" --strict --module nodenext use.mts
  node use.mjs | grep -Fx 7454.16
done
echo 'Installs from a tarball and from git'
