using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples;

/// <summary>One direction in which a file's pages run.</summary>
/// <param name="Letter">As in tifffile: Z for slices, C for channels, T for time, R for positions, and so on.</param>
/// <param name="Length">The number of steps.</param>
internal readonly record struct PageAxis(char Letter, int Length)
{
    public override string ToString() => Letter switch
    {
        'Z' => $"{Length} slices",
        'C' => $"{Length} channels",
        'T' => $"{Length} time points",
        'R' => $"{Length} stage positions or series",
        'Q' or 'I' => $"{Length} steps of an unnamed axis",
        _ => $"{Length} steps of the axis '{Letter}'",
    };
}

/// <summary>What a TIFF's description says of its pages.</summary>
/// <param name="Axes">The axes, of which the last changes fastest. With none, each page is a slice.</param>
internal sealed record PageLayout(params PageAxis[] Axes)
{
    /// <summary>The page at each place along the axes, if they are not stored in that order.</summary>
    public int[]? Order { get; init; }

    /// <summary>How many pages there are, where the file may have a directory for only the first.</summary>
    public int StatedPages { get; init; }

    public bool IsImageJ { get; init; }

    /// <summary>Whether the file asks for its channels to be shown as colours.</summary>
    public bool IsComposite { get; init; }

    /// <summary>Whether the samples of a cell are called channels, so that none is alpha, whatever the tags say.</summary>
    public bool AreSamplesChannels { get; init; }

    public Calibration? Calibration { get; init; }

    /// <summary>Why the pages cannot be put together as the file describes them, as the end of an error message.</summary>
    public string? Obstacle { get; init; }

    /// <summary>What the user should know if they are, as the end of a notice.</summary>
    public string? Remark { get; init; }

    public static PageLayout Read(TiffTags tags, TiffPage page, int pages, string fileName)
    {
        string description = tags.Text((int)TiffTag.IMAGEDESCRIPTION) ?? "";
        return ImageJDescription.Read(description, tags)
            ?? OmeDescription.Read(description, page, pages, fileName)
            ?? TifffileDescription.Read(description, tags, page)
            ?? new PageLayout { Remark = pages > 1 ? RemarkOnVendor(tags) : null };
    }

    public static string Mismatch(double described, int pages) => $"it describes {described} pages, but has {pages}.";

    // These keep their axes in private tags.
    private static string? RemarkOnVendor(TiffTags tags)
    {
        (int Tag, string Name)[] vendors = [(34412, "Zeiss LSM"), (34362, "FluoView"), (51123, "Micro-Manager")];
        return Array.Find(vendors, vendor => tags.Has(vendor.Tag)).Name is { } name
            ? $"is a {name} file, whose axes are not read. Every page is taken as a slice."
            : null;
    }
}
