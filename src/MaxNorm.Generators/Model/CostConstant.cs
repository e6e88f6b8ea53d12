using System.Globalization;

namespace MaxNorm.Generators.Model;

/// <summary>An entry of a constant table. Entries compare as costs do, so that −0.0 ties with 0.0.</summary>
/// <param name="Type">The table's cost type.</param>
/// <param name="Bits">An integer widened to 64 bits, or the bits of a floating-point number widened to double.</param>
internal readonly record struct CostConstant(CostType Type, long Bits) : IComparable<CostConstant>
{
    private double Floating => BitConverter.Int64BitsToDouble(Bits);

    /// <summary>Wraps a boxed constant that the compiler has already converted to <paramref name="type"/>.</summary>
    public static CostConstant Of(CostType type, object value) => new(type, type.Kind switch
    {
        NumberKind.Signed => Convert.ToInt64(value, CultureInfo.InvariantCulture),
        NumberKind.Unsigned => unchecked((long)Convert.ToUInt64(value, CultureInfo.InvariantCulture)),
        _ => BitConverter.DoubleToInt64Bits(Convert.ToDouble(value, CultureInfo.InvariantCulture)),
    });

    public int CompareTo(CostConstant other) => Type.Kind switch
    {
        NumberKind.Signed => Bits.CompareTo(other.Bits),
        NumberKind.Unsigned => unchecked((ulong)Bits).CompareTo(unchecked((ulong)other.Bits)),
        _ => Floating.CompareTo(other.Floating),
    };

    /// <summary>The nearest double.</summary>
    public double ToDouble() => Type.Kind switch
    {
        NumberKind.Signed => Bits,
        NumberKind.Unsigned => unchecked((ulong)Bits),
        _ => Floating,
    };

    /// <summary>A C# expression with exactly this value, the same in every culture and on every host runtime.</summary>
    public override string ToString() => Type.Kind switch
    {
        NumberKind.Signed => Bits.ToString(CultureInfo.InvariantCulture),
        NumberKind.Unsigned => unchecked((ulong)Bits).ToString(CultureInfo.InvariantCulture),
        _ when double.IsInfinity(Floating) => $"{Type.Keyword}.{(Bits < 0 ? "Negative" : "Positive")}Infinity",
        _ when Type.Bytes == 4 => Sign + ((float)Math.Abs(Floating)).ToString("G9", CultureInfo.InvariantCulture) + "f",
        _ => Sign + Math.Abs(Floating).ToString("G17", CultureInfo.InvariantCulture) + "d",
    };

    // .NET Framework prints −0.0 without its sign.
    private string Sign => Bits < 0 ? "-" : "";
}
