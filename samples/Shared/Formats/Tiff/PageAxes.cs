namespace MaxNorm.Samples;

/// <summary>A <see cref="PageLayout"/>'s axes of more than one step, checked against the pages that the file has.</summary>
internal sealed class PageAxes
{
    private readonly PageAxis[] axes;
    private readonly int[]? order;
    private readonly int channelAxis;

    public PageAxes(PageLayout layout, int pages)
    {
        (axes, order, Obstacle) = (Array.FindAll(layout.Axes, axis => axis.Length > 1), layout.Order, layout.Obstacle);
        Remark = layout.Remark;
        double described = axes.Aggregate(1.0, (product, axis) => product * axis.Length);
        if (order is null && described != pages)
        {
            // A stack that was written piece by piece has the description of its first piece.
            if (axes is [] or [{ Letter: 'Z' or 'Q' or 'I' }] && described < pages)
            {
                Remark = axes is []
                    ? Remark
                    : $"describes {described} slices, but has {pages} pages. All are taken as one stack; " +
                        "if they are several volumes, save each in a file of its own.";
                axes = [new PageAxis('Z', pages)];
            }
            else
            {
                Obstacle ??= PageLayout.Mismatch(described, pages);
            }
        }

        channelAxis = Array.FindIndex(axes, axis => axis.Letter is 'C' or 'S');
        Others = [.. axes.Where((_, index) => index != channelAxis)];
    }

    /// <inheritdoc cref="PageLayout.Obstacle"/>
    public string? Obstacle { get; }

    /// <inheritdoc cref="PageLayout.Remark"/>
    public string? Remark { get; }

    public int Channels => channelAxis < 0 ? 1 : axes[channelAxis].Length;

    /// <summary>The axes other than the channels'. A volume has one, and a picture none.</summary>
    public PageAxis[] Others { get; }

    public int Depth => Others is [var slices] ? slices.Length : 1;

    public int PageAt(int slice, int channel)
    {
        int place = 0;
        for (int index = 0; index < axes.Length; index++)
            place = place * axes[index].Length + (index == channelAxis ? channel : slice);
        return order is null ? place : order[place];
    }

    public override string ToString() => string.Join(" × ", axes);
}
