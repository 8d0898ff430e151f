// Words of headers by what they stand for, without accents (model-translated). A plural in "s" needs no entry.
// Each list runs through English, French, Spanish, German, Portuguese, Italian and Dutch.
export const VOCABULARY = {
  filler: [
    'of the at for in per on a de du des la le l d en par del el por der die das pro am do da di della al van het',
  ],
  start: [
    'start starting begin from earliest early open opening after ready since lower debut ouverture depuis',
    'inicio inicial ini desde apertura von ab beginn anfang fruhestens fruheste fruhester offnung',
    'abertura inizio dalle dal van vanaf vroegste',
  ],
  end: [
    'end ending finish to until till late latest close closing shut before due deadline by upper fin fermeture tard avant',
    'final hasta cierre termino limite bis ende spatestens spateste spatester schluss fim ate fecho fechamento',
    'fine alle chiusura entro tot eind einde uiterlijk',
  ],
  leave: ['depart departure leave salida abfahrt saida partida partenza vertrek'],
  back: ['return back retour regreso llegada ruckkehr retorno rientro terug'],
  window: [
    'window tw slot timeslot timeframe frame range creneau plage fenetre horaire franja ventana horario rango tramo',
    'fenster janela faixa fascia finestra orario oraria venster tijdvak',
  ],
  time: ['time hour hr clock heure hora zeit zeiten uhrzeit uhr ora ore tijd tijden uur temps tps tiempo tempo'],
  date: ['date day jour fecha dia datum tag data giorno dag'],
  duration: ['duration length duree duracion dauer duracao durata duur'],
  visit: [
    'delivery deliver drop dropoff off visit appointment arrival arrive complete requested preferred desired available',
    'allowed livraison passage rdv entrega visita cita liefer lieferung anlieferung termin ankunft consegna consegne deliveries levering',
    'lever bezorg bezorging aflever',
  ],
  service: [
    'service svc serv dwell handling unload unloading onsite site dechargement arret servicio descarga atencion',
    'stand entlade abladen servico atendimento servizio sosta scarico los',
  ],
  stop: ['stop job task visit location arret parada stopp paragem fermata'],
  order: [
    'order commande pedido orden auftrag auftrage bestell bestellung encomenda ordine ordini opdracht bestelling',
  ],
  customer: ['customer cust client recipient consignee cliente destinatario destinataire kunde kunden empfanger klant'],
  name: ['name nom nombre nome naam'],
  number: ['number no nr num n id code ref reference key numero nro codigo cod nummer codice'],
  vehicle: [
    'vehicle veh van truck driver route vehicule camion chauffeur tournee vehiculo conductor ruta fahrzeug fahrer lkw',
    'tour veiculo viatura motorista rota veicolo mezzo furgone autista voertuig wagen',
  ],
  shift: ['shift work working duty travail poste turno jornada trabajo schicht arbeit dienst trabalho lavoro werk'],
  depot: ['depot warehouse hub base entrepot deposito almacen lager armazem magazzino magazijn'],
  max: ['max maximum maximal maximale maxi limit maximo maxima massimo massima maximaal zulassiges'],
  total: ['total tot overall daily gross brut bruto brutto gesamt totale lordo totaal'],
  drive: ['drive driving travel conduite conduccion fahr lenk conducao guida rij'],
  distance: ['distance dist mileage distancia strecke distanza afstand'],
  late: ['late lateness delay retard retraso verspatung atraso ritardo vertraging'],
  cost: ['cost rate cout coste costo kosten custo'],
  fixed: ['fixed fix fixe fijo fixo fisso vaste'],
  capacity: [
    'capacity capacities cap capacite capacidad kapazitat capacidade capacita capaciteit spaces plaatsen utile util',
  ],
  quantity: [
    'quantity quantities qty demand load size count quantite qte charge nb nbre nombre cantidad cant demanda carga',
    'menge anzahl anz ladung bedarf quantidade qtd qtde quantita qta carico aantal hoeveelheid lading',
  ],
  goods: ['ordered delivered shipped shipment shipping cargo goods freight actual estimated est planned envio sendung'],
  collect: [
    'pickup pick up collect collection return returned empties enlevement enlever collecte reprise retour recogida',
    'retiro abhol abholung leergut coleta recolha ritiro ophaal ophalen',
  ],
  latitude: ['lat latitude latitud breitengrad latitudine breedtegraad'],
  longitude: ['lon lng longitude longitud langengrad longitudine lengtegraad'],
  x: ['x long'],
  y: ['y'],
  coordinates: [
    'coord coordinate gps geo position pos point wgs deg coordonnee coordenada koordinate koordinaten coordinaten',
  ],
  destination: ['dst dest destination to ship shipping destino ziel destinazione bestemming'],
  origin: ['src source orig origin from pickup sender billing bill origen origine origem'],
  address: [
    'address addr street adresse rue direccion calle strasse endereco morada rua logradouro indirizzo via adres straat',
  ],
  line: ['line full formatted complete ligne completa completo'],
  postcode: ['zip zipcode postcode postal plz cep'],
  city: ['city town suburb ville ciudad ort stadt cidade localidade citta comune localita plaats woonplaats stad'],
  skill: ['skill specialty competence habilidad competenze vaardigheden'],
  required: ['required needed req requises'],
  money: [
    'price value cost fee tax taxes vat subtotal discount paid balance tip rate cod eur usd gbp currency refunded prix',
    'montant tva ttc ht precio importe monto valor iva preis betrag wert warenwert contrassegno mwst preco prezzo importo prijs bedrag btw',
  ],
  label: [
    'phone telephone tel mobile cell fax whatsapp sku ean upc barcode tracking invoice po account pin priority prio zone',
    'area region district sector group category type class status rank rating score year floor unit apt apartment suite',
    'door house index row seq version color colour accuracy confidence fid portable facture etage priorite secteur siret',
    'annee telefono celular movil factura piso zona prioridad rut nif dni telefon handy rechnung haus prioritat gebiet',
    'jahr telefone telemovel cpf cnpj prioridade cellulare civico priorita telefoon huis plate licence license vin',
    'digicode baujahr bouwjaar matricula kennzeichen targa kenteken note comment',
  ],
  size: ['length width height depth longueur largeur hauteur largo ancho alto lange breite hohe'],
  record: [
    'created creation updated modified paid fulfilled cancelled canceled placed ordered invoice invoiced imported exported',
    'timestamp birth birthday dob registered last document posting cree creado creacion erstellt beleg rechnung criado',
    'emissao creato aangemaakt',
  ],
  perItem: ['unit each item net netto neto unitaire unitario einzel'],
} satisfies Record<string, string[]>;
