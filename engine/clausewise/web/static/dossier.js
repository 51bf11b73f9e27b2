// What goes into the report alone: the title block, the engineer's prose, the logo and the photos.

import { attempt, upload } from "./api.js";
import { Errors, Labelled, Select } from "./controls.js";
import { FileButton, Fold, html } from "./parts.js";
import { change, changeWithUndo, isMapping, view } from "./store.js";

const IMAGES = ".jpg,.jpeg,.png,.webp";

/** Images change no result, and are too large to send at every keystroke. */
export const withoutImages = (building) => (takes("images") ? { ...building, images: undefined } : building);

/** Not if an input of the library has that name. */
const takes = (key) => view.catalogue.reserved_keys.includes(key);
const photosOf = (data) => (takes("photos") && Array.isArray(data.photos) ? data.photos : []);

function addImages(data, files, logo) {
  attempt("add the image", async () => {
    for (const file of files) {
      const { name, image } = await upload(`buildings/image?logo=${logo}`, "file", [file]);
      change(() => {
        data.images ??= {};
        let free = name;
        for (let copy = 2; Object.hasOwn(data.images, free); copy++) free = `${name} (${copy})`;
        data.images[free] = image;
        if (logo) data.logo = free;
        else data.photos = [...photosOf(data), { file: free, caption: "" }];
      });
    }
  });
}

function removeImage(data, name) {
  changeWithUndo(`Removed ${name}.`, () => {
    if (data.logo === name) delete data.logo;
    data.photos = photosOf(data).filter(({ file }) => file !== name);
    delete data.images?.[name];
    for (const answer of Object.values(data.answers ?? {})) if (answer?.photo === name) delete answer.photo;
  });
}

/** Drawn on a canvas, since the page's policy lets no image load from its data. */
function Thumbnail({ image, name }) {
  const draw = async (canvas) => {
    if (!canvas || !image || canvas.drawn === image) return;
    canvas.drawn = image;
    const bytes = Uint8Array.from(atob(image), (letter) => letter.charCodeAt(0));
    const small = await createImageBitmap(new Blob([bytes]), { resizeHeight: 72 });
    Object.assign(canvas, { width: small.width, height: small.height }).getContext("2d").drawImage(small, 0, 0);
  };
  return html`<canvas ref=${(canvas) => void draw(canvas).catch(() => {})} role="img" aria-label=${name} />`;
}

const Picture = ({ data, name, children }) => html`<div class="picture">
  <${Thumbnail} image=${data.images?.[name]} name=${name} />
  ${children}
  <button class="link" aria-label="Remove ${name}" onClick=${() => removeImage(data, name)}>Remove</button>
</div>`;

export function Dossier({ sheet }) {
  const { title_block, cover, prose } = view.catalogue;
  const { data } = sheet;
  return html`
    <${Fold} name="title" title="Title block of the report">
      <div class="fields">
        ${Object.entries({ ...title_block, ...cover }).map(([key, title]) =>
          html`<${Labelled} sheet=${sheet} path=${[key]} title=${title} />`)}
      </div>
      ${
        takes("logo") &&
        (data.logo
          ? html`<${Picture} data=${data} name=${data.logo}><span>${data.logo}</span><//>`
          : html`<p><${FileButton} label="Add a logo" accept=${IMAGES}
              onFiles=${(files) => addImages(data, files, true)} /></p>`)
      }
    <//>
    <${Fold} name="prose" title="Description, scope and conclusions">
      <p class="help">Plain text. A line that starts with a dash or a number is an item of a list.</p>
      <div class="fields">
        ${Object.entries(prose).map(([key, title]) =>
          html`<${Labelled} sheet=${sheet} path=${[key]} title=${title} wide tag="textarea" rows="4" spellcheck />`)}
      </div>
    <//>
    ${
      takes("photos") &&
      html`<${Fold} name="photos" title="Photos" count=${photosOf(data).length || undefined}>
      ${photosOf(data).map(
        ({ file }, at) => html`<${Picture} key=${file} data=${data} name=${file}>
        <${Labelled} sheet=${sheet} path=${["photos", at, "caption"]} title="Caption of photo ${at + 1}, ${file}" />
      <//>`,
      )}
      <p><${FileButton} label="Add photos" accept=${IMAGES} multiple
        onFiles=${(files) => addImages(data, files, false)} /></p>
      <${Errors} sheet=${sheet} path=${["photos"]} />
    <//>`
    }`;
}

/** For an answer to point to a photo. */
export function PhotoChoice({ sheet, answer, title, onValue }) {
  const options = photosOf(sheet.data).map(({ file }, at) => [file, `Photo ${at + 1}`]);
  return options.length && answer
    ? html`<${Select} options=${options} blank="No photo" value=${String((isMapping(answer) && answer.photo) || "")}
        aria-label="Photo of ${title}" onValue=${onValue} />`
    : null;
}
