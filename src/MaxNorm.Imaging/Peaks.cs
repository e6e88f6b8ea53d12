using MaxNorm.Imaging.Common;
using MaxNorm.Imaging.Shapes;

namespace MaxNorm.Imaging;

/// <summary>Places markers on the peaks of a relief.</summary>
public static unsafe class Peaks
{
    /// <summary>
    /// Marks the peaks that stand clear of every higher one, and the highest cell of each connected part of the mask. Of two
    /// equally high cells, the earlier counts as higher. A call that fails or is cancelled leaves the markers untouched.
    /// </summary>
    /// <param name="relief">One height for each cell. Heights are compared as floats.</param>
    /// <param name="markers">Gets an <see cref="int"/> for each cell: 1 and up for the peaks in the cells' order, or 0.</param>
    /// <param name="leastDrop">
    /// How far one must descend from a peak, at least, to reach a higher one. With 0, every local maximum is a peak.
    /// </param>
    /// <param name="leastHeight">How high a peak must be.</param>
    /// <param name="mask">Zero or false for the cells to leave out.</param>
    /// <param name="options">The neighbours and progress.</param>
    /// <param name="cancellation">Stops the call.</param>
    /// <returns>The number of peaks.</returns>
    /// <exception cref="ArgumentException">
    /// The images differ in size or overlap, one has the wrong samples, a number is NaN, or the drop is negative.
    /// </exception>
    /// <exception cref="OperationCanceledException">The call was cancelled.</exception>
    public static int Mark(
        ImageView relief,
        ImageView markers,
        double leastDrop,
        double leastHeight = double.NegativeInfinity,
        ImageView mask = default,
        ImagingOptions? options = null,
        CancellationToken cancellation = default)
    {
        SampleChecks.RefuseNegative(leastDrop, nameof(leastDrop));
        if (double.IsNaN(leastHeight)) throw new ArgumentOutOfRangeException(nameof(leastHeight), "It must not be NaN.");
        fixed (byte* reliefStart = relief, outputStart = markers, maskStart = mask)
        {
            using var job = new Job(relief, reliefStart, nameof(relief), options, cancellation);
            job.Source.CheckOneChannel();
            job.AddMask(mask, maskStart);
            PinnedImage output = job.AddOutput(markers, outputStart, nameof(markers), SampleType.Int32);
            SampleChecks.RefuseNaN(job);

            job.Work.BeginStage(endsAt: 1);
            PinnedImage heights = job.Flatten<float>(job.Source), found = job.Allocate(SampleType.Int32);
            int count = PeakFinder.Mark(job, heights.Flat<float>(), found.Flat<int>(), leastDrop, leastHeight);
            found.CopyTo<int>(output);
            return count;
        }
    }
}
