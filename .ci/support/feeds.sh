# Sourced after job.sh: the NuGet settings of a company, around a feed that runs on this machine and has no packages.

start_company_feed() {
    quietly dotnet build "$support/EmptyFeed.cs" --output "$work/empty-feed"
    mkfifo "$work/address"
    dotnet "$work/empty-feed/EmptyFeed.dll" >"$work/address" &
    read -r address <"$work/address" || fail "the company's feed did not start"
    company_source="<add key='company' value='$address' allowInsecureConnections='true' />"
    export no_proxy="127.0.0.1,${no_proxy:-${NO_PROXY:-}}"
}

# add_company_feed FOLDER: beside the machine's own feeds.
add_company_feed() { echo "<configuration><packageSources>$company_source</packageSources></configuration>" >"$1/nuget.config"; }

# map_everything_to_company_feed FOLDER: in place of the machine's own feeds.
map_everything_to_company_feed() {
    mkdir "$1"
    cat >"$1/nuget.config" <<XML
<configuration>
  <packageSources><clear />$company_source</packageSources>
  <packageSourceMapping><clear /><packageSource key="company"><package pattern="*" /></packageSource></packageSourceMapping>
</configuration>
XML
}

# documented_config FEED: the nuget.config of the install page, for a folder of packages.
documented_config() { sed -n "/^<configuration>/,/^<\/configuration>/{s|/home/you/packages|$1|;p;}" "$checkout/docs/getting-started.md"; }
