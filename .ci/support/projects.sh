# Sourced after packing.sh: makes and runs the projects of a user, outside the checkout.

# extract_example PAGE [NUMBER] [csharp|fsharp]: writes that block of the page, by default its first in C#, to Program.cs or
# Program.fs. The block after it must be text, and goes to expected.txt.
extract_example() {
    page=$1
    local language=${3:-csharp}
    local program=$work/Program.${language:0:2}
    rm -f "$program" "$work/expected.txt"
    awk -v program="$program" -v expected="$work/expected.txt" -v fence='```'"$language" -v number="${2:-1}" '
        { sub(/\r$/, "") }
        /^```/ && target == expected { exit }
        /^```/ && target == program { target = ""; seen = 1; next }
        /^```/ && seen { if ($0 != "```text") exit; target = expected; next }
        $0 == fence && ++count == number { target = program; next }
        target { print > target }' "$checkout/$page"
    [[ -s "$program" && -s "$work/expected.txt" ]] || fail "$page needs a $language block, then a text block with what it prints"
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
    empty_project "$1" "$2" "${4:-}"
    add_package "$3"
}

# add_package FEED: to the project in this folder.
add_package() {
    local version
    version=$(version_in "$1")
    # Unlike the template's, an empty file keeps the machine's own package sources.
    echo '<configuration />' >nuget.config
    quietly dotnet nuget add source "$1" --name maxnorm --configfile nuget.config
    quietly dotnet add package "$package" --version "$version"
    diff -r "$1.unpacked/lib" "$NUGET_PACKAGES/$(tr A-Z a-z <<<"$package")/$version/lib" || fail "another copy of $package was restored"
}

expect_example() {
    "$@" >printed.txt || fail "the program exited with code $?"
    diff --strip-trailing-cr "$work/expected.txt" printed.txt || fail "the program does not print what $page says"
}
