# Sourced after job.sh: packs a package, and looks inside it.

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

# The package that the functions here and in projects.sh work on. For the other, put package=MaxNorm.Imaging before a call.
package=MaxNorm

# pack SOURCES FEED [OPTIONS]: also unpacks the package into FEED.unpacked, and its symbols into FEED.symbols.
pack() {
    quietly dotnet pack "$1/src/$package" --output "$2" "${@:3}"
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
    local file framework nuspec=$1.unpacked/$package.nuspec dependency=MaxNorm
    local files=(README.md CHANGELOG.md LICENSE docs/diagnostics.md lib/net{8,10}.0/"$package".{dll,xml})
    if [[ $package == MaxNorm ]]; then
        files+=(analyzers/dotnet/cs/MaxNorm.{Generators,CodeFixes}.dll build{,Transitive}/net8.0/MaxNorm.targets)
        dependency=
    fi
    for file in "${files[@]}"; do
        [[ -s "$1.unpacked/$file" ]] || fail "$package has no $file"
    done
    grep -q '<license type="expression">MIT<' "$nuspec" || fail "$package does not declare its licence"
    grep -q '<readme>README.md<' "$nuspec" || fail "$package does not declare its README"
    [[ $(sed -n 's/.*<dependency id="\([^"]*\)".*/\1/p' "$nuspec" | sort -u) == "$dependency" ]] ||
        fail "$package must depend on ${dependency:-nothing}, and on nothing else"
    for framework in net8.0 net10.0; do
        [[ -s "$1.symbols/lib/$framework/$package.pdb" ]] || fail "$package has no symbols for $framework"
    done
}

version_in() { sed -n 's:.*<version>\(.*\)</version>.*:\1:p' "$1.unpacked/$package.nuspec"; }
