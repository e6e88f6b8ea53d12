namespace MaxNorm;

/// <summary>
/// Marks <c>bool? M(Cell p)</c>, which gives the label that a cell must have, or null. A seeded cell's terms still count.
/// For many labels it returns an integer type of up to 32 bits, or an enum of one, in place of <c>bool</c>.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class SeedAttribute : Attribute;
