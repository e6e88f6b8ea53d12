using System.Globalization;

namespace MaxNorm.Inspection;

/// <summary>Puts numbers and cells into a report, alike in every culture.</summary>
internal static class Words
{
    public static double Share(long part, long whole) => whole == 0 ? 0 : (double)part / whole;

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>A share that is rounded to 0 % or 100 % only if it is exactly that.</summary>
    public static string Percent(double share) => share switch
    {
        > 0 and < 0.001 => "under 0.1 %",
        > 0.999 and < 1 => "over 99.9 %",
        _ => (100 * share).ToString(share is < 0.01 or > 0.99 ? "0.#" : "0", CultureInfo.InvariantCulture) + " %",
    };

    public static string Percent(long part, long whole) => Percent(Share(part, whole));

    // Adding zero turns −0.0 into 0.0.
    public static string Number(double number) =>
        (number + 0.0).ToString(double.IsInteger(number) ? "G10" : "G4", CultureInfo.InvariantCulture);

    public static string Range(double lowest, double highest) =>
        lowest == highest ? Number(lowest) : $"{Number(lowest)} to {Number(highest)}";

    public static string Point(int x, int y, int z, bool is3D) =>
        FormattableString.Invariant(is3D ? (FormattableString)$"({x}, {y}, {z})" : $"({x}, {y})");

    public static string Cells(Question question, bool is3D)
    {
        string Describe(Cell cell) => $"cell {cell.Index} at {Point(cell.X, cell.Y, cell.Z, is3D)}";

        return question.P == question.Q ? Describe(question.P) : $"{Describe(question.P)} and {Describe(question.Q)}";
    }
}
