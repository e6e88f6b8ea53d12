using BitMiracle.LibTiff.Classic;
using SkiaSharp;

namespace MaxNorm.Samples;

/// <summary>Reads a TIFF or BigTIFF file: works out which pages are wanted, has them decoded, and applies its metadata.</summary>
internal static class TiffReader
{
    public const string Format = "TIFF";

    public static Raster Read(Stream stream, string fileName, Wanted wanted, Selection selection, Action<string> notify)
    {
        var directories = new TiffDirectories(stream);
        int stored;
        using (Tiff counted = TiffFile.Open(stream, directories))
            stored = new TiffPages(counted).Count();

        using Tiff tiff = TiffFile.Open(stream, directories);
        var page = TiffPage.Of(tiff);
        var origin = (SKEncodedOrigin)tiff.Number(TiffTag.ORIENTATION, (int)Orientation.TOPLEFT);
        var tags = new TiffTags(directories);
        var layout = PageLayout.Read(tags, page, stored, fileName);

        // ImageJ gives only the first page of a large stack a directory, and the others' samples follow its own.
        bool isOneBlock = layout.StatedPages > stored;
        if (isOneBlock && (stored > 1 || tiff.Number(TiffTag.COMPRESSION, 1) != 1 || tiff.IsTiled()))
            throw Refusals.Truncated(Format);

        int pages = Math.Max(stored, layout.StatedPages);
        TiffStack stack = wanted == Wanted.Picture
            ? TiffStack.ForPicture(layout, page, pages, notify)
            : TiffStack.ForVolume(layout, page, pages, wanted, selection, notify);
        int? channel = stack.HasChosenChannel ? null : selection.Channel;

        // In ImageJ, and in any file of channels, a palette only tints the values for display.
        bool usesPalette = page.Colors == Photometric.PALETTE && wanted != Wanted.Numbers
            && !layout.IsImageJ && stack is { PagesPerSlice: 1, HasChosenChannel: false };
        short[][]? palette = usesPalette ? Array.ConvertAll(tiff.GetField(TiffTag.COLORMAP), ramp => ramp.ToShortArray()) : null;
        if (usesPalette)
            Refusals.CheckStack(new GridSize(page.Width, page.Height, stack.Depth), page.Samples + 2);

        var decoder = new TiffDecoder(tiff, stack, isOneBlock ? stream : null, mayHaveAlpha: !layout.AreSamplesChannels);
        int? band = decoder.HasSpareSamples ? channel : null;
        if (decoder.HasSpareSamples && band is null)
            notify(decoder.SpareSamplesNotice + (wanted == Wanted.Stack ? " Choose another with --channel." : ""));

        Raster raster = decoder.Decode(band);
        raster.IsMinWhite = page.Colors == Photometric.MINISWHITE && wanted != Wanted.Numbers;
        raster.Calibration = GeoTags.Read(tags) ?? UnlessNominal(layout.Calibration ?? tags.Resolution());
        raster = raster.TurnUpright(origin);

        // No-data is sought in the chosen channel alone, but in a palette's indices before they become colours.
        int? color = band is null ? channel : null;
        if (palette is null && color is not null)
            raster = raster.TakeChannel(color.Value);
        if (tags.NoData(notify) is { } noData)
            raster.LeaveOutNoData(noData);
        if (pages == 1 && decoder.DecodeMask() is { } mask)
            raster.ApplyMask(mask.TurnUpright(origin));

        if (palette is null)
            return raster;

        raster = TiffColors.LookUp(raster, palette);
        return color is null ? raster : raster.TakeChannel(color.Value);
    }

    // Programs that know no size write 72 dots to an inch.
    private static Calibration UnlessNominal(Calibration calibration) =>
        calibration == new Calibration(1 / 72.0, 1 / 72.0, null, "inch") ? Calibration.None : calibration;
}
