/** Each lemma, then its forms that the stemmer does not lead back to it. */
const FAMILIES = `
  arise arose arisen; bear bore born borne; beat beaten; become became; begin began begun; bend bent; bind bound;
  bite bitten; bleed bled; blow blew blown; break broke broken; breed bred; bring brought; build built; burn burnt;
  buy bought; catch caught; choose chose chosen; come came; deal dealt; dig dug; draw drew drawn; drink drank drunk;
  drive drove driven; eat ate eaten; fall fell fallen; feed fed; feel felt; fight fought; find found; flee fled;
  fly flew flown; forbid forbade forbidden; forget forgot forgotten; forgive forgave forgiven; freeze froze frozen;
  get got; give gave given; go went gone; grow grew grown; hang hung; hear heard; hide hid hidden; hold held;
  keep kept; know knew known; lay laid; lead led; learn learnt; leave left; lend lent; lose lost; make made;
  mean meant; meet met; overcome overcame; oversee oversaw overseen; overthrow overthrew overthrown; pay paid;
  prove proven; rebuild rebuilt; ride rode ridden; rise rose risen; run ran; say said; see saw seen; seek sought;
  sell sold; send sent; shake shook shaken; shoot shot; show shown; shrink shrank shrunk; sing sang sung;
  sink sank sunk; sit sat; slay slew slain; sleep slept; speak spoke spoken; spend spent; stand stood;
  steal stole stolen; strike struck; swear swore sworn; sweep swept; swim swam; take took taken; teach taught;
  tear tore torn; tell told; think thought; throw threw thrown; undergo underwent undergone; understand understood;
  undertake undertook undertaken; uphold upheld; wake woke woken; wear wore worn; weave wove woven; win won;
  withdraw withdrew withdrawn; write wrote written;
  analysis analyses; bacterium bacteria; child children; crisis crises; criterion criteria; fisherman fishermen;
  foot feet; fungus fungi; half halves; knife knives; leaf leaves; life lives; man men; mouse mice; nucleus nuclei;
  phenomenon phenomena; policeman policemen; thief thieves; tooth teeth; wife wives; wolf wolves; woman women`;

export const IRREGULAR_ENGLISH_FORMS: ReadonlyMap<string, readonly string[]> = new Map(
  FAMILIES.split(';').map((family) => {
    const [lemma = '', ...forms] = family.trim().split(' ');
    return [lemma, forms];
  }),
);
