namespace MaxNorm;

/// <summary>
/// Marks <c>bool M(Cell p)</c>. False takes the cell out: no other member is called for it, no term touches it, and
/// its label is false, or zero with many labels.
/// </summary>
[AttributeUsage(AttributeTargets.Method, Inherited = false)]
public sealed class MaskAttribute : Attribute;
