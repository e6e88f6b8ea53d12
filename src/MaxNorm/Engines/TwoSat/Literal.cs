using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;

namespace MaxNorm;

/// <summary>The statement that a variable has a value. In a labeling problem, that a vertex has a label.</summary>
public readonly record struct Literal
{
    internal const int VariableLimit = 1 << 28;

    /// <summary>Makes a literal.</summary>
    /// <param name="variable">The variable, from zero and below 2^28.</param>
    /// <param name="value">The value that it is said to have.</param>
    /// <exception cref="ArgumentOutOfRangeException">The variable is negative or past the limit.</exception>
    [JsonConstructor]
    public Literal(int variable, bool value)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(variable);
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(variable, VariableLimit);
        this = Of(variable, value);
    }

    private Literal(int code) => Code = code;

    /// <summary>The variable.</summary>
    public int Variable => Code >> 1;

    /// <summary>The value that the variable is said to have.</summary>
    public bool Value => (Code & 1) != 0;

    /// <summary>Twice the variable, plus one for true. It is the index into arrays that have an item for each literal.</summary>
    internal int Code { get; }

    /// <summary>The value as a number: one for true.</summary>
    internal int Bit => Code & 1;

    /// <summary>The complement of a literal.</summary>
    /// <param name="literal">The literal.</param>
    /// <returns>The same variable with the other value.</returns>
    public static Literal operator !(Literal literal) => new(literal.Code ^ 1);

    /// <summary>Describes the literal, as in "3 is false".</summary>
    /// <returns>Its variable and its value.</returns>
    public override string ToString() => $"{Variable} is {(Value ? "true" : "false")}";

    /// <summary>Makes a literal of a variable that is known to be in range.</summary>
    internal static Literal Of(int variable, bool value) => new((2 * variable) + (value ? 1 : 0));

    internal static Literal FromCode(int code) => new(code);

    /// <summary>Refuses a caller's literal unless it belongs to a formula of this size.</summary>
    internal static void Check(
        Literal literal, int variableCount, [CallerArgumentExpression(nameof(literal))] string? name = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(literal.Variable, variableCount, name);
    }

    /// <summary>The complement if <paramref name="bit"/> is one, or this literal if it is zero. It takes no branch.</summary>
    internal Literal Flip(int bit) => new(Code ^ bit);
}
