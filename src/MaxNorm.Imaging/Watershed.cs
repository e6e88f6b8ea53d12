using MaxNorm.Imaging.Common;
using MaxNorm.Imaging.Gradients;
using MaxNorm.Imaging.Shapes;
using MaxNorm.Imaging.Solving;

namespace MaxNorm.Imaging;

/// <summary>Seeded watersheds of images and volumes. A call that fails or is cancelled leaves the labels untouched.</summary>
public static unsafe class Watershed
{
    /// <summary>
    /// Grows markers into regions whose outlines follow the image's edges, where its gradient is steepest. Use it in place of
    /// OpenCV's <c>watershed(image, markers)</c>, or scikit-image's <c>watershed(sobel(image), markers)</c>.
    /// </summary>
    /// <param name="image">Grey, or any number of channels, which all count alike.</param>
    /// <param name="markers">
    /// A whole number where a region is sure, and 0 elsewhere. A negative number is a marker like any other.
    /// </param>
    /// <param name="labels">
    /// Gets each cell's marker as an <see cref="int"/>, or 0 if the mask leaves the cell out or cuts it off from every marker.
    /// It may be the markers themselves.
    /// </param>
    /// <param name="mask">Zero or false for the cells to leave out, whose samples and markers then do not count.</param>
    /// <param name="options">The neighbours, spacing, threads and progress.</param>
    /// <param name="cancellation">Stops the call.</param>
    /// <exception cref="ArgumentException">
    /// The images differ in size, one has the wrong samples, the labels overlap an input, or a sample is NaN or infinite.
    /// </exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static void OfImage(
        ImageView image,
        ImageView markers,
        ImageView labels,
        ImageView mask = default,
        ImagingOptions? options = null,
        CancellationToken cancellation = default)
    {
        fixed (byte* imageStart = image, markerStart = markers, labelStart = labels, maskStart = mask)
        {
            using var job = new Job(image, imageStart, nameof(image), options, cancellation);
            job.AddMask(mask, maskStart);
            PinnedImage seeds = job.AddMarkers(markers, markerStart);
            PinnedImage output = job.AddOutput(labels, labelStart, nameof(labels), SampleType.Int32, mayBe: seeds);
            Offset[] offsets = Offset.Forward(job.Neighborhood);
            SampleChecks.RefuseNaNAndInfinity(job);

            job.Work.BeginStage(endsAt: 0.15);
            PinnedImage[] planes = [.. offsets.Select(_ => job.Allocate(SampleType.UInt16))];
            GradientPass.Run(job, offsets, planes);

            job.Work.BeginStage(endsAt: 1);
            new Flooding(job, seeds, output).OverPlanes(offsets, planes);
        }
    }

    /// <summary>
    /// Floods a relief from its markers, so that outlines follow its ridges, as scikit-image's
    /// <c>watershed(relief, markers)</c> does.
    /// </summary>
    /// <param name="relief">One height for each cell, such as a membrane's brightness. Infinities are ordinary heights.</param>
    /// <param name="markers">
    /// A whole number where a region is sure, and 0 elsewhere. A negative number is a marker like any other.
    /// </param>
    /// <param name="labels">
    /// Gets each cell's marker as an <see cref="int"/>, or 0 if the mask leaves the cell out or cuts it off from every marker.
    /// It may be the markers themselves.
    /// </param>
    /// <param name="mask">Zero or false for the cells to leave out, whose heights and markers then do not count.</param>
    /// <param name="options">The neighbours, spacing, threads and progress.</param>
    /// <param name="cancellation">Stops the call.</param>
    /// <exception cref="ArgumentException">
    /// The images differ in size, one has the wrong samples, the labels overlap an input, or a height is NaN.
    /// </exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static void OfRelief(
        ImageView relief,
        ImageView markers,
        ImageView labels,
        ImageView mask = default,
        ImagingOptions? options = null,
        CancellationToken cancellation = default)
    {
        fixed (byte* reliefStart = relief, markerStart = markers, labelStart = labels, maskStart = mask)
        {
            using var job = new Job(relief, reliefStart, nameof(relief), options, cancellation);
            job.Source.CheckOneChannel("For a colour image, use Watershed.OfImage.");
            job.AddMask(mask, maskStart);
            PinnedImage seeds = job.AddMarkers(markers, markerStart);
            PinnedImage output = job.AddOutput(labels, labelStart, nameof(labels), SampleType.Int32, mayBe: seeds);
            SampleChecks.RefuseNaN(job);

            job.Work.BeginStage(endsAt: 1);
            new Flooding(job, seeds, output).OverRelief(job.Source);
        }
    }

    /// <summary>
    /// Numbers the objects of a mask, and parts those that touch at the necks between them. It floods the
    /// <see cref="DistanceMap"/> downward from its <see cref="Peaks"/>.
    /// </summary>
    /// <param name="mask">Zero or false for the background.</param>
    /// <param name="labels">Gets each cell's object as an <see cref="int"/> from 1 up, or 0 for none.</param>
    /// <param name="neck">
    /// By how much a neck's radius must be less than an object's to part it from a larger one, in the spacing's unit. Raise it
    /// if objects fall apart. The default is half a cell's longest side, but from 1 to 1.5 times its width.
    /// </param>
    /// <param name="leastRadius">
    /// Anything thinner is no object: it joins an object that it touches, or else gets 0. It is in the spacing's unit.
    /// </param>
    /// <param name="options">The neighbours, spacing, threads and progress.</param>
    /// <param name="cancellation">Stops the call.</param>
    /// <returns>The number of objects.</returns>
    /// <exception cref="ArgumentException">
    /// The images differ in size or overlap, one has the wrong samples, or a length is negative or NaN.
    /// </exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static int SplitObjects(
        ImageView mask,
        ImageView labels,
        double? neck = null,
        double leastRadius = 0,
        ImagingOptions? options = null,
        CancellationToken cancellation = default)
    {
        SampleChecks.RefuseNegative(neck ?? 0, nameof(neck));
        SampleChecks.RefuseNegative(leastRadius, nameof(leastRadius));
        fixed (byte* maskStart = mask, labelStart = labels)
        {
            using var job = new Job(mask, maskStart, nameof(mask), options, cancellation);
            job.AddMask(mask, maskStart);
            PinnedImage output = job.AddOutput(labels, labelStart, nameof(labels), SampleType.Int32);
            double width = job.Options.Spacing.X, leastDrop = neck ?? DefaultNeck(job);

            job.Work.BeginStage(endsAt: 0.2);
            PinnedImage heights = job.Allocate(SampleType.Single), markers = job.Allocate(SampleType.Int32);
            DistanceTransform.Run(job, heights, unit: 1);

            job.Work.BeginStage(endsAt: 0.5);
            int count = PeakFinder.Mark(job, heights.Flat<float>(), markers.Flat<int>(), leastDrop / width, leastRadius / width);
            foreach (ref float distance in heights.Flat<float>()) distance = -distance;

            job.Work.BeginStage(endsAt: 1);
            new Flooding(job, markers, output).OverRelief(heights);
            return count;
        }
    }

    // Slices that are far apart make steps in a slanted surface, which look like necks. More than 1.5 would miss real ones.
    private static double DefaultNeck(Job job)
    {
        (double width, double height, double depth) = job.Options.Spacing;
        double longest = job.Size.Depth > 1 ? Math.Max(height, depth) : height;
        return Math.Clamp(longest / 2, width, 1.5 * width);
    }
}
