namespace MaxNorm;

/// <summary>
/// Marks the pure member that gives the cost of one cell's label: <c>T M(Cell p, bool label)</c>,
/// <c>UnaryTable&lt;T&gt; M(Cell p)</c> or <c>static ReadOnlySpan&lt;T&gt; M => [ifFalse, ifTrue]</c>.
/// For many labels it is <c>Preference&lt;TLabel, T&gt; M(Cell p)</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Method | AttributeTargets.Property, Inherited = false)]
public sealed class UnaryAttribute : Attribute;
