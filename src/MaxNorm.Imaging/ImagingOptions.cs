using MaxNorm.Imaging.Common;

namespace MaxNorm.Imaging;

/// <summary>The settings that all of the package's calls share.</summary>
public sealed record ImagingOptions
{
    /// <summary>Squares of slopes must fit a float, whatever the spacing.</summary>
    private const double MostSpacingRatio = 1e6;

    /// <summary>
    /// Which cells touch. The default, <see cref="Neighborhood.Six"/>, joins them across faces. In a single slice that is the
    /// same as <see cref="Neighborhood.Four"/>, and the larger ones are the same as <see cref="Neighborhood.Eight"/>.
    /// </summary>
    /// <exception cref="ArgumentOutOfRangeException">It is <see cref="Neighborhood.None"/>, or no neighborhood.</exception>
    public Neighborhood Neighborhood
    {
        get;
        init => field = value != Neighborhood.None && Enum.IsDefined(value)
            ? value
            : throw new ArgumentOutOfRangeException(nameof(Neighborhood), value, "A cell has 4, 8, 6, 18 or 26 neighbours.");
    } = Neighborhood.Six;

    /// <summary>How far apart the cells are along each axis, in any one unit. The default is 1 for each.</summary>
    /// <exception cref="ArgumentOutOfRangeException">One is not positive and finite, or a million times another.</exception>
    public (double X, double Y, double Z) Spacing
    {
        get;
        init => field = IsUsable(value) ? value : throw new ArgumentOutOfRangeException(
            nameof(Spacing), value, "Each spacing must be positive and finite, and less than a million times any other.");
    } = (1, 1, 1);

    /// <summary>The most threads to use, the caller's included. The default is 1. The result does not depend on it.</summary>
    /// <exception cref="ArgumentOutOfRangeException">It is less than 1.</exception>
    public int Threads
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfLessThan(value, 1, nameof(Threads));
            field = value;
        }
    } = 1;

    /// <summary>Hears the share done, rising from 0 to 1, on the calling thread.</summary>
    public IProgress<double>? Progress { get; init; }

    internal static ImagingOptions Default { get; } = new();

    /// <summary>The spacing in widths of a cell. Costs use it, so that labels do not depend on the unit.</summary>
    internal (double X, double Y, double Z) RelativeSpacing => (1, Spacing.Y / Spacing.X, Spacing.Z / Spacing.X);

    /// <summary>The length of an offset, in widths of a cell.</summary>
    internal double LengthOf(Offset offset)
    {
        (double x, double y, double z) = (offset.X, offset.Y * RelativeSpacing.Y, offset.Z * RelativeSpacing.Z);
        return Math.Sqrt(x * x + y * y + z * z);
    }

    private static bool IsUsable((double X, double Y, double Z) spacing)
    {
        double least = Math.Min(spacing.X, Math.Min(spacing.Y, spacing.Z));
        double most = Math.Max(spacing.X, Math.Max(spacing.Y, spacing.Z));
        return least > 0 && most / least < MostSpacingRatio;
    }
}
