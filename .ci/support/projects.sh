# Sourced after packing.sh: makes and runs the projects of a user, outside the checkout.

# extract_example PAGE: writes its first C# block to Program.cs, and the block after it, which must be text, to expected.txt.
extract_example() {
    page=$1
    rm -f "$work/Program.cs" "$work/expected.txt"
    awk -v program="$work/Program.cs" -v expected="$work/expected.txt" '
        { sub(/\r$/, "") }
        /^```/ && target == expected { exit }
        /^```/ && target == program { target = ""; seen = 1; next }
        /^```/ && seen { if ($0 != "```text") exit; target = expected; next }
        $0 == "```csharp" { target = program; next }
        target { print > target }' "$checkout/$page"
    [[ -s "$work/Program.cs" && -s "$work/expected.txt" ]] || fail "$page needs a csharp block, then a text block with what it prints"
}

# empty_project NAME FRAMEWORK [XML]: makes and enters a project with a copy of each C# file in the scratch folder.
empty_project() {
    mkdir -p "$work/$1"
    cd "$work/$1"
    cp "$work"/*.cs .
    cat >Example.csproj <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <OutputType>Exe</OutputType>
    <TargetFramework>$2</TargetFramework>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
    <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
    <NuGetAudit>false</NuGetAudit>
  </PropertyGroup>
  ${3:-}
</Project>
XML
}

# new_project NAME FRAMEWORK FEED [XML]: does that, and adds the package from a folder.
new_project() {
    local version
    version=$(version_in "$3")
    empty_project "$1" "$2" "${4:-}"
    # Unlike the template's, an empty file keeps the machine's own package sources.
    echo '<configuration />' >nuget.config
    quietly dotnet nuget add source "$3" --name maxnorm --configfile nuget.config
    quietly dotnet add package MaxNorm --version "$version"
    diff -r "$3.unpacked/lib" "$NUGET_PACKAGES/maxnorm/$version/lib" || fail "another copy of the package was restored"
}

expect_example() {
    "$@" >printed.txt || fail "the program exited with code $?"
    diff --strip-trailing-cr "$work/expected.txt" printed.txt || fail "the program does not print what $page says"
}
