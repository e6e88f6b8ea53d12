namespace MaxNorm.Generators.Model;

/// <summary>The step from a term's first cell to its second. Offsets sort in term order.</summary>
internal readonly record struct Offset(int X, int Y, int Z) : IComparable<Offset>
{
    /// <summary>The most offsets that a labeler may have.</summary>
    public const int MaxCount = 32;

    /// <summary>The longest step along an axis, which keeps coordinate arithmetic within 32 bits.</summary>
    public const int MaxStep = 1 << 28;

    public Offset Mirror => new(-X, -Y, -Z);

    public int Reach => Math.Max(Math.Abs(X), Math.Max(Math.Abs(Y), Math.Abs(Z)));

    public int CompareTo(Offset other) => (Z, Y, X).CompareTo((other.Z, other.Y, other.X));

    public override string ToString() => FormattableString.Invariant(Z == 0 ? (FormattableString)$"({X}, {Y})" : $"({X}, {Y}, {Z})");
}
