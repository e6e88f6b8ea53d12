using MaxNorm.Generators.Model;

namespace MaxNorm.Generators.Emit;

/// <summary>
/// How generated code names what it uses: through aliases of namespaces. Before <c>::</c> the compiler looks only for an alias,
/// so no type or member of the user's can capture these names, not even one that another generator adds.
/// </summary>
internal static class Names
{
    public const string Api = "Api";
    public const string Core = "Core";
    public const string Sys = "Sys";
    public const string Jit = "Jit";
    public const string Lint = "Lint";

    public const string Cell = Api + "::Cell";
    public const string Size = Api + "::GridSize";
    public const string Workspace = Api + "::GridWorkspace";
    public const string Window = Api + "::Blocks.BlockWindow";
    public const string Box = Api + "::GridBox";
    public const string Level = Core + "::Level";
    public const string Sets = Core + "::EntrySets";
    public const string Effect = Core + "::LevelEffect";
    public const string Token = Sys + "::Threading.CancellationToken";
    public const string Progress = Sys + "::IProgress<double>?";
    public const string Uncovered = "[" + Lint + "::ExcludeFromCodeCoverage]";

    /// <summary>Marks a method with a hot loop. The engine declares the constant.</summary>
    public const string Hot = "[" + Jit + "::MethodImpl(Optimize)]";

    /// <summary>Marks a method that hot loops call. The engine declares the constant.</summary>
    public const string Inline = "[" + Jit + "::MethodImpl(Inline)]";

    private static readonly (string Alias, string Namespace)[] Aliases =
    [
        (Api, "MaxNorm"),
        (Core, "MaxNorm.CompilerServices"),
        (Jit, "System.Runtime.CompilerServices"),
        (Lint, "System.Diagnostics.CodeAnalysis"),
        (Sys, "System"),
    ];

    public static string Directives(HostType host) =>
        string.Join("\n", Aliases.Select(entry => $"using {Free(entry.Alias, host)} = global::{entry.Namespace};"));

    /// <summary>Renames the aliases that the user's global directives have taken.</summary>
    public static string AvoidClashes(string code, HostType host) =>
        Aliases.Where(entry => host.GlobalAliases.Contains(entry.Alias))
            .Aggregate(code, (text, entry) => text.Replace(entry.Alias + "::", Free(entry.Alias, host) + "::"));

    private static string Free(string alias, HostType host) => host.GlobalAliases.Contains(alias) ? Free(alias + "_", host) : alias;
}
