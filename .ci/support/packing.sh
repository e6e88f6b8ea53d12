# Sourced after job.sh: packs MaxNorm, and looks inside the package.

# The files that a commit of the working tree would hold, and nothing built.
copy_sources() {
    mkdir "$1"
    tar -C "$checkout" --exclude=bin --exclude=obj -cf - src docs README.md CHANGELOG.md LICENSE .editorconfig Directory.* | tar -C "$1" -xf -
}

# Clones a repository of those files, since the checkout may have uncommitted changes or no history at all.
clone_sources() {
    copy_sources "$work/origin"
    quietly git -C "$work/origin" init
    quietly git -C "$work/origin" add --all
    quietly git -C "$work/origin" -c user.name=CI -c user.email=ci@example.invalid -c commit.gpgsign=false commit --message Sources
    quietly git clone "file://$work/origin" "$1"
}

# pack SOURCES FEED [OPTIONS]: also unpacks the package into FEED.unpacked, and its symbols into FEED.symbols.
pack() {
    quietly dotnet pack "$1/src/MaxNorm" --output "$2" "${@:3}"
    cat >"$work/Unpack.proj" <<'XML'
<Project>
  <ItemGroup><Package Include="$(Feed)/*.nupkg" /><Symbols Include="$(Feed)/*.snupkg" /></ItemGroup>
  <Target Name="Unpack">
    <Unzip SourceFiles="@(Package)" DestinationFolder="$(Feed).unpacked" />
    <Unzip SourceFiles="@(Symbols)" DestinationFolder="$(Feed).symbols" />
  </Target>
</Project>
XML
    Feed=$2 quietly dotnet msbuild "$work/Unpack.proj"
}

check_contents() {
    local file framework
    for file in README.md CHANGELOG.md LICENSE docs/diagnostics.md analyzers/dotnet/cs/MaxNorm.{Generators,CodeFixes}.dll lib/net{8,10}.0/MaxNorm.{dll,xml}; do
        [[ -s "$1.unpacked/$file" ]] || fail "the package has no $file"
    done
    for file in build{,Transitive}/net8.0/MaxNorm.targets; do
        [[ -s "$1.unpacked/$file" ]] || fail "the package has no $file"
    done
    grep -q '<license type="expression">MIT<' "$1.unpacked/MaxNorm.nuspec" || fail "the package does not declare its licence"
    grep -q '<readme>README.md<' "$1.unpacked/MaxNorm.nuspec" || fail "the package does not declare its README"
    if grep '<dependency ' "$1.unpacked/MaxNorm.nuspec"; then fail "the package has dependencies"; fi
    for framework in net8.0 net10.0; do
        [[ -s "$1.symbols/lib/$framework/MaxNorm.pdb" ]] || fail "there are no symbols for $framework"
    done
}

version_in() { sed -n 's:.*<version>\(.*\)</version>.*:\1:p' "$1.unpacked/MaxNorm.nuspec"; }
