using System.Globalization;
using System.Text.RegularExpressions;
using BitMiracle.LibTiff.Classic;

namespace MaxNorm.Samples;

/// <summary>How the pages of a TIFF file make up a volume.</summary>
/// <param name="Page">What each page is like.</param>
/// <param name="Depth">The number of slices.</param>
/// <param name="PagesPerSlice">More than one where ImageJ gives each channel a page.</param>
/// <param name="IsImageJ">Whether ImageJ's description is there.</param>
/// <param name="IsOneBlock">Whether only the first page has a directory, and the others' samples follow its own. ImageJ saves large stacks so.</param>
internal sealed partial record TiffStack(TiffPage Page, int Depth, int PagesPerSlice, bool IsImageJ, bool IsOneBlock)
{
    /// <summary>Goes through the directories, and decodes nothing.</summary>
    public static TiffStack Survey(Tiff tiff, Wanted wanted, Action<string> notify)
    {
        var first = TiffPage.Of(tiff);
        string description = tiff.GetField(TiffTag.IMAGEDESCRIPTION)?[0].ToString() ?? "";
        bool isImageJ = description.StartsWith("ImageJ=", StringComparison.Ordinal), isRaw = tiff.Number(TiffTag.COMPRESSION, 1) == 1 && !tiff.IsTiled();
        int Stated(string name) => isImageJ ? Numbers(description, $@"(?m)^{name}=(\d+)").FirstOrDefault(1) : 1;

        int pages = 1;
        for (; NextPage(tiff); pages++)
        {
            if (wanted != Wanted.Picture && TiffPage.Of(tiff) is var page && page != first)
                throw new SampleException($"its pages differ: the first is {first}, but page {pages + 1} is {page}.");
        }

        int[] axes = isImageJ ? [Stated("channels"), Stated("slices"), Stated("frames")] : OtherAxes(description, first);
        int stated = Math.Max(Stated("images"), description.Contains("\"truncated\": true", StringComparison.Ordinal) ? axes.FirstOrDefault() : 1);
        if (stated > pages && (pages > 1 || !isRaw))
            throw Refusals.Truncated(TiffReader.Format);

        // A writer that is not told a stack's axis calls it channels.
        int all = Math.Max(pages, stated), channels = Stated("channels");
        bool isColor = channels is 2 or 3 && first.Samples == 1 && all % channels == 0
            && (all > channels || description.Contains("mode=composite", StringComparison.Ordinal));
        int pagesPerSlice = isColor ? channels : 1, depth = all / pagesPerSlice;
        if (wanted == Wanted.Picture && depth > 1)
            notify($"has {depth} pages. Only the first is used.");
        else if (axes.Skip(isColor ? 1 : 0).Count(length => length > 1) > 1)
            throw new SampleException(
                $"its pages are {string.Join(" × ", axes.Where(length => length > 1))} channels, slices or times. Save one channel at one time.");

        return new TiffStack(first, wanted == Wanted.Picture ? 1 : depth, pagesPerSlice, isImageJ, IsOneBlock: stated > pages);
    }

    /// <summary>Moves on, past any thumbnails.</summary>
    public static bool NextPage(Tiff tiff)
    {
        while (!tiff.LastDirectory())
        {
            if (!tiff.ReadDirectory())
                throw Refusals.Damaged(TiffReader.Format);
            if (((FileType)tiff.Number(TiffTag.SUBFILETYPE) & (FileType.REDUCEDIMAGE | FileType.MASK)) == 0)
                return true;
        }

        return false;
    }

    // What OME or tifffile says of the axes that run across pages.
    private static int[] OtherAxes(string description, TiffPage page)
    {
        string ome = page.Samples > 1 ? "ZT" : "CZT";
        return Shape().Match(description) is { Success: true } shape
            ? [.. Numbers(shape.Groups[1].Value, @"(\d+)").Where(length => length > 1)
                .SkipLast(((int[])[page.Width, page.Height, page.Samples]).Count(length => length > 1))]
            : [.. Numbers(description, $@"\bSize[{ome}]=""(\d+)""")];
    }

    private static IEnumerable<int> Numbers(string text, string pattern) =>
        Regex.Matches(text, pattern).Select(match => int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture));

    [GeneratedRegex("""^\{.*?"shape": \[([\d, ]*)\]""")]
    private static partial Regex Shape();
}
