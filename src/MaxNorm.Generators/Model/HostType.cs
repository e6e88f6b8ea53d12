namespace MaxNorm.Generators.Model;

/// <summary>The annotated type and where it stands.</summary>
/// <param name="Namespace">Its namespace, with keywords escaped, or null for the global one.</param>
/// <param name="Nesting">The types around it, outermost first, and last the type itself.</param>
/// <param name="FullName">How code names it anywhere: <c>global::Ns.Outer&lt;T&gt;.Name</c>.</param>
/// <param name="MetadataName">What tells it from every other type: <c>Ns.Outer`1+Name</c>.</param>
/// <param name="Kind">How it is handed to the engine.</param>
/// <param name="IsRefLike">Whether it is a <c>ref struct</c>, which cannot be on the heap.</param>
/// <param name="CanBeTypeArgument">False for a <c>ref struct</c> before C# 13 or .NET 9.</param>
/// <param name="CanHaveSubclasses">Whether it is a class that is not sealed.</param>
/// <param name="EngineName">A name for the generated nested type that none of the user's names hides or is hidden by.</param>
/// <param name="CallsObsolete">Whether a marked member is obsolete, so that only an obsolete caller may name it.</param>
/// <param name="SuppressedWarnings">The ids, sorted, of warnings that the user's own declarations would cause in generated code.</param>
/// <param name="Requirements">What its marked members ask of trimming and Native AOT.</param>
/// <param name="Omitted">The generated names whose later members or overloads would clash with the user's own.</param>
/// <param name="GlobalAliases">The user's global aliases, if those of the generated file would share their scope.</param>
internal sealed record HostType(
    string? Namespace,
    EquatableArray<TypeHeader> Nesting,
    string FullName,
    string MetadataName,
    HostKind Kind,
    bool IsRefLike,
    bool CanBeTypeArgument,
    bool CanHaveSubclasses,
    string EngineName,
    bool CallsObsolete,
    EquatableArray<string> SuppressedWarnings,
    EquatableArray<Requirement> Requirements,
    EquatableArray<string> Omitted,
    EquatableArray<string> GlobalAliases)
{
    public string Name => Nesting[Nesting.Count - 1].Name;
}

/// <summary>What it takes to reopen a partial type.</summary>
/// <param name="Keyword">As in <c>class</c>, <c>interface</c> or <c>record struct</c>.</param>
/// <param name="Name">Its name, escaped if it is a keyword.</param>
/// <param name="TypeParameters">Each as declared and escaped, with its variance: <c>T</c>, <c>out T</c>.</param>
internal sealed record TypeHeader(string Keyword, string Name, EquatableArray<string> TypeParameters);

/// <summary>An attribute such as <c>RequiresUnreferencedCode</c>.</summary>
/// <param name="Attribute">Its name.</param>
/// <param name="Warning">The id of the warning that a call gets.</param>
/// <param name="Message">Its message, as a literal.</param>
internal sealed record Requirement(string Attribute, string Warning, string Message);

internal enum HostKind
{
    Class,
    Struct,
    ReadOnlyStruct,
}
