using System.Numerics;
using MaxNorm.Common;

namespace MaxNorm.Imaging.Common;

/// <summary>One call of the package: its checked arguments, and the memory that it frees at its end.</summary>
internal sealed unsafe class Job : IDisposable
{
    private readonly List<PinnedImage> inputs = [];
    private readonly List<NativeBlock> allocations = [];
    private PinnedImage? mask;
    private PinnedImage? inside;

    /// <summary>Starts with the call's first image, which gives the size of the others.</summary>
    public Job(ImageView source, byte* start, string name, ImagingOptions? options, CancellationToken cancellation)
    {
        if (source.IsFlatArray)
        {
            throw new ArgumentException(
                $"The {name} needs a size: pass new ImageView({name}, new GridSize(width, height)).", name);
        }

        Size = source.Size;
        Options = options ?? ImagingOptions.Default;
        Work = new Work(Options, cancellation);
        Source = Check(source, start, name);
        inputs.Add(Source);
    }

    public GridSize Size { get; }

    public ImagingOptions Options { get; }

    public Work Work { get; }

    public PinnedImage Source { get; }

    /// <summary>A byte for each cell with no gaps, which is 1 within the mask and 0 outside. Null if there is no mask.</summary>
    public PinnedImage? Inside => mask is null ? null : inside ??= ReadMask(mask);

    /// <summary>The options' neighborhood, or in a single slice its 2D part.</summary>
    public Neighborhood Neighborhood => (Options.Neighborhood, IsVolume: Size.Depth > 1) switch
    {
        (Neighborhood.Four or Neighborhood.Six, false) => Neighborhood.Four,
        (_, false) => Neighborhood.Eight,
        (Neighborhood.Four or Neighborhood.Eight, true) => throw new ArgumentException(
            $"{Options.Neighborhood} neighbours are for a single slice, but the {Source.Name} is {Size}. "
            + "Use Six, Eighteen or TwentySix."),
        _ => Options.Neighborhood,
    };

    public void AddMask(ImageView view, byte* start)
    {
        if (view.Layout.Type == SampleType.None) return;
        mask = Check(view, start, nameof(mask));
        mask.CheckOneChannel();
        inputs.Add(mask);
    }

    public PinnedImage AddMarkers(ImageView markers, byte* start)
    {
        PinnedImage pinned = Check(markers, start, nameof(markers));
        pinned.CheckOneChannel();
        if (pinned.Type == SampleType.Single)
        {
            throw new ArgumentException("The markers must be whole numbers, but their samples are Single.", nameof(markers));
        }

        inputs.Add(pinned);
        return pinned;
    }

    /// <summary>Checks the image to write, after all the inputs. It overlaps none, but may be <paramref name="mayBe"/>.</summary>
    public PinnedImage AddOutput(ImageView view, byte* start, string name, SampleType type, PinnedImage? mayBe = null)
    {
        PinnedImage output = Check(view, start, name);
        output.CheckOneChannel();
        if (output.Type != type) throw new ArgumentException($"The {name} must be {type}, but are {output.Type}.", name);
        if (view.IsReadOnly) throw new ArgumentException($"The {name} are to be written, but are in a read-only span.", name);

        foreach (PinnedImage input in inputs.Where(output.Overlaps))
        {
            if (input == mayBe && output.IsSameAs(input)) continue;
            string advice = input == mayBe ? $", or pass the very same image as the {input.Name}" : "";
            throw new ArgumentException($"The {name} overlap the {input.Name}. Give them memory of their own{advice}.", name);
        }

        return output;
    }

    /// <summary>An image of the job's size, with one channel and no gaps. Its samples are not cleared.</summary>
    public PinnedImage Allocate(SampleType type) => new(
        Allocate<byte>(Size.CellCount * type.Bytes()), new ImageLayout(type, Size, 1, rowBytes: 0, sliceBytes: 0), "scratch");

    public T* Allocate<T>(long count)
        where T : unmanaged
    {
        allocations.Add(new NativeBlock(checked(count * sizeof(T)), BlockUse.OneSolve));
        return (T*)allocations[^1].Start;
    }

    /// <summary>The image itself if it has samples of that type and no gaps, and otherwise such a copy.</summary>
    public PinnedImage Flatten<T>(PinnedImage image)
        where T : unmanaged, INumberBase<T>
    {
        SampleType type = SampleTypes.Of(typeof(T));
        if (image.Type == type && !image.Layout.HasGaps) return image;

        PinnedImage copy = Allocate(type);
        for (int row = 0; row < image.Layout.Rows; row++)
        {
            Work.ThrowIfCancelled();
            image.Read(row, x: 0, channel: 0, copy.Row<T>(row));
        }

        return copy;
    }

    public void Dispose()
    {
        foreach (NativeBlock allocation in allocations) allocation.Free();
        allocations.Clear();
    }

    private PinnedImage Check(ImageView view, byte* start, string name)
    {
        ImageLayout layout = view.Layout;
        if (layout.Type == SampleType.None) throw new ArgumentNullException(name);
        if (view.IsFlatArray && view.Size.CellCount == Size.CellCount)
        {
            layout = new ImageLayout(layout.Type, Size, channels: 1, rowBytes: 0, sliceBytes: 0);
        }

        if (layout.Size == Size) return new PinnedImage(start, layout, name);

        string found = view.IsFlatArray ? $"an array of {view.Size.Width} elements" : $"{view.Size}";
        bool looksLikeChannels = Size.Width <= 4 && view.Size == new GridSize(Size.Height, Size.Depth);
        string advice = looksLikeChannels ? " For a [y, x, channel] array, use new ImageView(array, size, channels)." : "";
        throw new ArgumentException($"The {name} must be {Size}, as the {Source.Name} is, and not {found}.{advice}", name);
    }

    private PinnedImage ReadMask(PinnedImage given)
    {
        PinnedImage flags = Allocate(SampleType.Byte);
        float[] values = new float[Size.Width];
        for (int row = 0; row < given.Layout.Rows; row++)
        {
            Work.ThrowIfCancelled();
            given.Read<float>(row, x: 0, channel: 0, values);
            SampleChecks.RefuseNaN(given, row, values);
            Span<byte> rowFlags = flags.Row<byte>(row);
            for (int x = 0; x < values.Length; x++) rowFlags[x] = values[x] != 0 ? (byte)1 : (byte)0;
        }

        return flags;
    }
}
