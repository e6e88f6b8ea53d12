namespace MaxNorm;

/// <summary>A set of a grid's axes.</summary>
[Flags]
public enum Axes
{
    /// <summary>No axis.</summary>
    None = 0,

    /// <summary>The axis along the width.</summary>
    X = 1,

    /// <summary>The axis along the height.</summary>
    Y = 2,

    /// <summary>The axis along the depth.</summary>
    Z = 4,
}
