namespace MaxNorm.Samples;

/// <summary>Which pages of a TIFF file to read, and where each goes in the volume.</summary>
/// <param name="Depth">The number of slices.</param>
/// <param name="PagesPerSlice">More than one where channels with a page each are taken as colours.</param>
/// <param name="PageAt">The page for a slice and one of its colours.</param>
/// <param name="HasChosenChannel">Whether the choice of pages has dealt with <see cref="Selection.Channel"/>.</param>
internal sealed record TiffStack(int Depth, int PagesPerSlice, Func<int, int, int> PageAt, bool HasChosenChannel = false)
{
    private const int MostColors = 3;

    /// <summary>A single picture is never refused: at worst it is the first page.</summary>
    public static TiffStack ForPicture(PageLayout layout, TiffPage page, int pages, Action<string> notify)
    {
        var axes = new PageAxes(layout, pages);
        int colors = axes.Obstacle is null && CanBeColors(axes, page) ? axes.Channels : 1;
        if (colors == 1 && pages > 1)
            notify($"has {pages} pages. Only the first is used.");
        else if (pages > colors)
            notify($"has {axes}. Only the first picture is used, with its channels as colours.");
        else if (colors > 1 && !layout.IsComposite)
            notify($"has {axes}, which are taken as colours.");
        return new TiffStack(1, colors, (_, color) => colors == 1 ? 0 : axes.PageAt(0, color));
    }

    public static TiffStack ForVolume(
        PageLayout layout, TiffPage page, int pages, Wanted wanted, Selection selection, Action<string> notify)
    {
        var axes = new PageAxes(layout, pages);
        if (selection.AsSlices && pages == 1 && wanted == Wanted.Stack)
            notify("has one page, so --as-slices changes nothing.");

        // The shape of markers or a mask is checked against the picture's, so their description need not be trusted.
        bool isShapeChecked = wanted == Wanted.Numbers;
        if (axes.Obstacle is { } obstacle)
        {
            return selection.AsSlices || isShapeChecked
                ? new TiffStack(pages, 1, (slice, _) => slice)
                : throw new SampleException(obstacle);
        }

        if (axes.Others.Length > 1)
            throw new SampleException($"it has {axes}. Save one volume, at one time and place, in a file of its own.");
        if (layout.AreSamplesChannels && page.Samples > MostColors && wanted == Wanted.Stack && selection.Channel is null)
            throw new SampleException($"it has {page.Samples} channels, too many to take as colours. Choose one with --channel.");
        if (axes.Remark is { } remark && !selection.AsSlices)
            notify(remark);

        // tifffile calls a volume's slices channels unless it is told their name.
        bool isAnyAxisSlices = selection.AsSlices || (isShapeChecked && !layout.IsComposite);
        if (isAnyAxisSlices && axes.Others.Length == 0)
            return new TiffStack(axes.Channels, 1, (slice, _) => axes.PageAt(0, slice));
        if (axes.Others is [{ Letter: not ('X' or 'Y' or 'Z' or 'Q' or 'I') }] && !isAnyAxisSlices)
            throw new SampleException($"it has {axes}. Save one in a file of its own, or give --as-slices if they are slices.");

        return ChooseChannels(axes, layout, page, wanted, selection, notify);
    }

    private static TiffStack ChooseChannels(
        PageAxes axes, PageLayout layout, TiffPage page, Wanted wanted, Selection selection, Action<string> notify)
    {
        if (axes.Channels == 1)
            return new TiffStack(axes.Depth, 1, axes.PageAt);
        if (selection.Channel is { } channel)
        {
            Refusals.CheckChannel(channel, axes.Channels);
            return new TiffStack(axes.Depth, 1, (slice, _) => axes.PageAt(slice, channel - 1), HasChosenChannel: true);
        }

        string advice = wanted == Wanted.Numbers ? "Save only one."
            : axes.Depth > 1 ? "Choose one with --channel."
            : "Choose one with --channel, or give --as-slices if they are slices.";
        if (!CanBeColors(axes, page))
            throw new SampleException($"it has {axes.Channels} channels, too many to take as colours. {advice}");
        if (!layout.IsComposite)
            notify($"has {axes.Channels} channels, which are taken as colours. {advice}");
        return new TiffStack(axes.Depth, axes.Channels, axes.PageAt);
    }

    private static bool CanBeColors(PageAxes axes, TiffPage page) => axes.Channels <= MostColors && page.Samples == 1;
}
