using MaxNorm.Generators.Parsing;
using Microsoft.CodeAnalysis;

namespace MaxNorm.Generators.Interception;

/// <summary>A method of the library's <c>BranchFreeMath</c>, for arguments of the type with this C# keyword.</summary>
internal sealed record Twin(string Name, string Type)
{
    private static readonly string[] Signed = ["sbyte", "short", "int", "long", "nint"];
    private static readonly string[] Unsigned = ["byte", "ushort", "uint", "ulong", "nuint"];
    private static readonly string[] Floating = ["float", "double"];

    public string ReturnType => Name == "Sign" ? "int" : Type;

    public string[] Parameters => Name switch
    {
        "Min" or "Max" => ["first", "second"],
        "Clamp" => ["value", "min", "max"],
        _ => ["value"],
    };

    /// <summary>The twin of a method such as <c>Math.Abs</c> or <c>int.Abs</c>, or null if it has none.</summary>
    public static Twin? Of(IMethodSymbol method, Compilation compilation)
    {
        INamedTypeSymbol owner = method.ContainingType;
        if (method is not { IsStatic: true, Parameters: [{ Type: var type }, ..] }
            || type.AsCostType()?.Keyword is not { } keyword
            || !SymbolEqualityComparer.Default.Equals(owner.ContainingAssembly, compilation.ObjectType.ContainingAssembly))
            return null;

        bool isOfMath = owner.Is("System", "Math") || owner.Is("System", "MathF");
        if (!isOfMath && owner.SpecialType != type.SpecialType) return null;

        bool isInteger = Signed.Contains(keyword) || Unsigned.Contains(keyword);
        bool isFloating = Floating.Contains(keyword);
        bool hasTwin = method.Name switch
        {
            // Abs of a floating type and Sign of an integer have no branch as they are.
            "Abs" => Signed.Contains(keyword),
            "Sign" => isFloating,
            "Min" or "Max" => isInteger || isFloating,

            // On .NET 10, float.Clamp and double.Clamp have no branch, and differ from Math.Clamp for -0 and for NaN bounds.
            "Clamp" => isInteger || (isFloating && isOfMath),
            _ => false,
        };
        return hasTwin ? new Twin(method.Name, keyword) : null;
    }
}
