using System.Globalization;
using MaxNorm.Generators.Analysis.Ranges;
using Microsoft.CodeAnalysis;
using static Microsoft.CodeAnalysis.SpecialType;

namespace MaxNorm.Generators.Analysis.Checks;

/// <summary>Puts numbers, ranges and types into messages.</summary>
internal static class Words
{
    // A bound this far out comes from a type, and tells the reader nothing.
    private const double Vast = int.MaxValue;

    public static string Number(double number) => (number + 0.0).ToString(number % 1 == 0 ? "G15" : "G6", CultureInfo.InvariantCulture);

    public static string Range(Interval range) => (range.Min, range.Max) switch
    {
        _ when range.Min == range.Max => Number(range.Min),
        ( > -Vast, >= Vast) => $"{Number(range.Min)} or more",
        ( <= -Vast, < Vast) => $"{Number(range.Max)} or less",
        _ => $"{Number(range.Min)} to {Number(range.Max)}",
    };

    public static string IgnoredInTable(int label) =>
        label == 0 ? "the first cell's label, since c00 = c10 and c01 = c11" : "the second cell's label, since c00 = c01 and c10 = c11";

    public static string Keyword(this SpecialType type) => type switch
    {
        System_SByte => "sbyte",
        System_Byte => "byte",
        System_Single => "float",
        System_Double => "double",
        System_IntPtr => "nint",
        System_UIntPtr => "nuint",
        _ => (type.IsUnsigned() ? "u" : "") + type.Bits() switch { 16 => "short", 32 => "int", _ => "long" },
    };
}
