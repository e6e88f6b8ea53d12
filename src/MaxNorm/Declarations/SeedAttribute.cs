namespace MaxNorm;

/// <summary>Marks <c>bool? M(Cell p)</c>, which gives a cell's hard label or null. A seeded cell's terms still count.</summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class SeedAttribute : Attribute;
